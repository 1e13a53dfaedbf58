// Times `isozone grid` against closed-form C and the plain TypeScript kernels, and measures its error and memory.
// --quick leaves out the largest grids and the zones of the crowded site.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { kindOf } from "@/core/solve/scenario-kinds";
import { worstGridError } from "../core/thermal/grid-error";
import { referenceFlux } from "../core/thermal/reference/reference-flux";
import { D5, fileOf, studyOf } from "../support/studies";
import { fiftyFires, FIVE_FIRES, ONE_CELL, sceneOf } from "../support/thermal-sites";

const isQuick = process.argv.includes("--quick");
const SIZE = 1024;
const REPEATS = isQuick ? 3 : 15;
const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");
const PRINT_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

const PLUME = {
  releases: { leak: { position: [0, 0], height: 10, massFractions: { NH3: 1 }, steps: [{ seconds: 3600, rate: 1 }] } },
  weathers: { D5: { ...D5, windFrom: 235 } },
  scenarios: { s: { kind: "release", release: "leak", weathers: ["D5"] } },
};
const SCENES = [
  { name: "Rectangle", site: ONE_CELL, bounds: [-200, -200, 200, 200], native: "rectangle", target: 1 },
  { name: "Plume", site: PLUME, bounds: [0, 0, 4000, 4000], native: "plume", target: 1.5 },
  { name: "Five fires, three walls", site: FIVE_FIRES, bounds: [-250, -250, 250, 250], native: "rectangle", target: 6 },
];
const CROWDED = { name: "50 fires, 300 wall segments", site: fiftyFires(), bounds: [-1100, -1100, 1100, 1100] };

const folder = mkdtempSync(path.join(tmpdir(), "isozone-bench-"));
const [studyFile, gridFile, nativeProgram] = ["study.json", "grid.f32", "closed-form"].map((name) =>
  path.join(folder, name),
);
const readGrid = () => new Float32Array(new Uint8Array(readFileSync(gridFile)).buffer);

function isozone(site, command, ...args) {
  writeFileSync(studyFile, JSON.stringify(fileOf(site)));
  const run = spawnSync(process.execPath, ["--import", PRINT_MEMORY, CLI, command, studyFile, ...args.map(String)], {
    encoding: "utf8",
  });
  if (run.status !== 0) throw new Error(run.stderr);
  return { output: run.stdout, megabytes: Number(run.stderr.trim().split("\n").at(-1)) / 1024 };
}

function timeGrid({ site, bounds }, size, threads, repeats) {
  const options = ["--scenario", "s", "--size", size, `--bounds=${bounds}`, "--threads", threads, "--repeat", repeats];
  const { output, megabytes } = isozone(site, "grid", ...options, "--out", gridFile);
  return { ms: Math.min(...JSON.parse(output).solveMs), megabytes };
}

function compileNative() {
  const vectors = process.arch === "x64" ? ["-march=native", "-mprefer-vector-width=128"] : [];
  const source = path.join(import.meta.dirname, "native/closed-form.c");
  return spawnSync("cc", ["-O3", "-ffast-math", ...vectors, source, "-o", nativeProgram, "-lm"]).status === 0;
}

const timeNative = (scene) => Number(spawnSync(nativeProgram, [scene, String(SIZE), String(REPEATS), gridFile]).stdout);

const centreOf = ([west, south, east, north], cell) => [
  west + (((cell % SIZE) + 0.5) * (east - west)) / SIZE,
  south + ((Math.floor(cell / SIZE) + 0.5) * (north - south)) / SIZE,
];

function plainKernel(site) {
  if (!site.fires) return kindOf(studyOf(site), "s").field(studyOf(site), { scenario: "s" }).valueAt;
  const scene = sceneOf(site);
  return (x, y) => referenceFlux(scene, [x, y]);
}

/** From as many scattered cells as one second allows. */
function timePlain({ site, bounds }) {
  const valueAt = plainKernel(site);
  const start = performance.now();
  let cells = 0;
  while (cells % 64 !== 0 || performance.now() - start < 1000)
    valueAt(...centreOf(bounds, (cells++ * 648_056 + cells) % SIZE ** 2));
  return ((performance.now() - start) * SIZE ** 2) / cells;
}

const worstGap = (values, exactAt) =>
  values.reduce((worst, value, cell) => {
    const exact = exactAt(cell);
    return Math.max(worst, Math.abs(value - exact) / (0.01 * (exact + 1)));
  }, 0);

function worstError({ site, bounds }, values) {
  if (site.fires)
    return worstGridError(sceneOf(site), { bounds, columns: SIZE, rows: SIZE }, values, isQuick ? 10 : 200);
  const valueAt = plainKernel(site);
  return worstGap(values, (cell) => valueAt(...centreOf(bounds, cell)));
}

const figure = (value) => (Number.isFinite(value) ? value.toLocaleString("en", { maximumSignificantDigits: 3 }) : "–");

function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`;
  console.log([title, "", line(header), line(header.map(() => "---")), ...rows.map(line), ""].join("\n"));
}

function compareRow(scene, hasNative) {
  const two = timeGrid(scene, SIZE, 2, REPEATS).ms;
  const one = timeGrid(scene, SIZE, 1, REPEATS).ms;
  const values = readGrid();
  const native = hasNative ? timeNative(scene.native) : NaN;
  const isSameScene = hasNative && scene.site !== FIVE_FIRES;
  if (isSameScene && !(worstGap(readGrid(), (cell) => values[cell]) < 1))
    throw new Error(`The C gives another ${scene.name}.`);
  return [
    scene.name,
    one,
    two,
    one / two,
    native,
    one / native,
    scene.target,
    timePlain(scene),
    worstError(scene, values),
  ];
}

try {
  const hasNative = compileNative();
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}${hasNative ? "" : ", no C compiler"}.\n`,
  );
  printTable(
    `${SIZE} × ${SIZE} cells, least of ${REPEATS} runs, in ms. The five fires are set against the rectangle's C. The error is a share of 1 % + 0.01.`,
    [
      "Scene",
      "1 thread",
      "2 threads",
      "Gain",
      "C, 128 bits",
      "Ratio to C",
      "Target",
      "Plain TypeScript, from a sample",
      "Worst error",
    ],
    SCENES.map((scene) => compareRow(scene, hasNative)),
  );
  const sizes = (scene) =>
    (scene === CROWDED ? [64, 256, 1024] : [512, 1024, 2048, 4096]).slice(0, isQuick ? 1 : undefined);
  printTable(
    "Growth with the grid, on one thread. Memory is the peak of the whole process: the command, the grid and the worker.",
    ["Scene", "Cells", "ms", "ns per cell", "MB"],
    [...SCENES, CROWDED].flatMap((scene) =>
      sizes(scene).map((size) => {
        const { ms, megabytes } = timeGrid(scene, size, 1, scene === CROWDED ? 1 : 3);
        return [scene.name, `${size}²`, ms, (1e6 * ms) / size ** 2, megabytes];
      }),
    ),
  );
  printTable(
    "Zones and distances: `isozone run`, from the start of the process to its end.",
    ["Scene", "ms", "MB"],
    (isQuick ? SCENES : [...SCENES, CROWDED]).map(({ name, site }) => {
      const start = performance.now();
      const { megabytes } = isozone(site, "run");
      return [name, performance.now() - start, megabytes];
    }),
  );
} finally {
  rmSync(folder, { recursive: true });
}
