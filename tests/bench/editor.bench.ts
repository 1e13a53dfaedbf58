import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { launchBrowser, openPage } from "@/tests/support/browser";
import { mapSettled, moveTo, pixelOf, WITHOUT_WEBGL } from "@/tests/support/map";
import { signInBrowser, signUp, startServer } from "@/tests/support/server";
import { largeSite } from "./editor/large-site";
import { COUNT_FRAMES, TIME_EDITS } from "./editor/page-probes";

const warehouse = JSON.parse(readFileSync(new URL("../../examples/warehouse.json", import.meta.url), "utf8"));
const SCENES = [
  { name: "Warehouse", file: warehouse, edits: 9, onWall: [-35, 25] },
  { name: "50 fires, 300 wall segments", file: largeSite(), edits: 1, onWall: [300, 186] },
];
// --quick leaves out the large site, which takes minutes.
const scenes = process.argv.includes("--quick") ? SCENES.slice(0, 1) : SCENES;
const DRAG_MS = 3000;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const printHead = (...cells) => [cells, cells.map(() => "---")].forEach((row) => printRow(...row));

async function openStudy(browser, file, ...scripts) {
  const { page, context } = await openPage(browser);
  context.setDefaultTimeout(300_000);
  await signInBrowser(context, owner);
  for (const script of scripts) await page.addInitScript(script);
  await page.goto(`${server.url}/studies/${await owner.createStudy(file)}`);
  await mapSettled(page);
  return page;
}

/** Every height is new, so that no result comes from a cache. */
let height = 6;

async function editWall(page, count) {
  const field = page.locator('[data-path="walls.north.height"] input');
  const timings = [];
  for (let edit = 0; edit < count; edit++) {
    await field.fill(String((height += 0.0625)));
    await field.press("Enter");
    await mapSettled(page);
    // Lets the other scenarios finish, as they would between two edits.
    await page.waitForTimeout(1000);
    await field.press("ArrowUp");
    timings.push(await page.evaluate("lastEdit"));
  }
  return timings;
}

/** In processor time, from Chromium's own trace: the wall clock would count the workers' turns on the same cores. */
async function longestMainThreadTask(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const mainThreads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === "RunTask" && mainThreads.some((main) => main.pid === pid && main.tid === tid),
  );
  return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0);
}

async function framesPerSecondOfDrag(page, from) {
  const [x, y] = await pixelOf(page, from);
  await moveTo(page, from);
  await page.mouse.down();
  await page.evaluate("heatmapFrames = 0");
  const start = performance.now();
  for (let step = 0; performance.now() - start < DRAG_MS; step++) await page.mouse.move(x, y - 12 - 2 * (step % 30));
  const rate = (1000 * (await page.evaluate("heatmapFrames"))) / (performance.now() - start);
  await page.mouse.up();
  return rate;
}

async function measureEdits({ name, file, edits, onWall }, hasWebGl) {
  const page = await openStudy(
    hasWebGl ? browser : plainBrowser,
    file,
    TIME_EDITS,
    hasWebGl ? COUNT_FRAMES : WITHOUT_WEBGL,
  );
  await page.getByRole("button", { name: "North wall" }).first().click();
  await editWall(page, Math.min(edits - 1, 2));
  const timings = await editWall(page, edits);
  const longest = await longestMainThreadTask(page, () => editWall(page, Math.min(edits, 5)));
  const drag = hasWebGl ? (await framesPerSecondOfDrag(page, onWall)).toFixed(1) : "–";
  const spread = (stage) => {
    const values = timings.map((timing) => timing[stage]);
    return `${median(values).toFixed(0)} (${Math.max(...values).toFixed(0)})`;
  };
  printRow(
    name,
    hasWebGl ? "software WebGL" : "none",
    spread("coarse"),
    spread("distances"),
    spread("settled"),
    longest.toFixed(0),
    drag,
  );
  await page.context().close();
}

async function measureFirstLoad() {
  const { page, context } = await openPage(browser);
  const files = new Map();
  context.on("requestfinished", (request) => files.set(request.url(), request));
  await page.goto(`${server.url}/examples/warehouse`);
  await mapSettled(page);
  const inPage = new Set(await page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)"));
  const kindOf = (url) =>
    /\.js(\?|$)/.test(url)
      ? `Scripts of the ${inPage.has(url) ? "page" : "solver's workers"}`
      : "Page, styles, font, kernels";
  const totals = {};
  for (const [url, request] of files) {
    const { responseBodySize } = await request.sizes();
    for (const kind of [kindOf(url), "~"]) totals[kind] = (totals[kind] ?? 0) + responseBodySize;
  }
  printHead("First load of the warehouse, up to its refined heatmap", "kB transferred");
  for (const kind of Object.keys(totals).sort())
    printRow(kind === "~" ? "All" : kind, (totals[kind] / 1000).toFixed(0));
  await context.close();
}

// Without the flag, Chromium would still paint the whole page through its emulated graphics card.
const [server, browser, plainBrowser] = await Promise.all([
  startServer(),
  launchBrowser(),
  launchBrowser(["--disable-gpu"]),
]);
const owner = await signUp(server);
try {
  console.log(`Chromium ${browser.version()}, 1366 × 768, ${cpus().length} × ${cpus()[0].model}.`);
  console.log(
    "An edit is the up arrow in a wall's height field. Times are in ms: the median, and the worst in brackets.\n",
  );
  printHead(
    "Study",
    "Rendering",
    "First new grid",
    "Contours and distances",
    "Those and the refined grid",
    "Longest main-thread task",
    "Grids a second in a drag",
  );
  for (const scene of scenes) for (const hasWebGl of [false, true]) await measureEdits(scene, hasWebGl);
  console.log();
  await measureFirstLoad();
} finally {
  await Promise.all([browser.close(), plainBrowser.close(), server.stop()]);
}
