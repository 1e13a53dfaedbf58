import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { isozone, scratchFile, scratchFolder } from "@/tests/support/cli";
import { F3, fileOf, rectangle } from "@/tests/support/studies";

const parts = {
  site: { boundary: rectangle(-30, -30, 50, 40) },
  fires: { cell: { footprint: { polygon: rectangle(0, 0, 20, 10) }, flameHeight: 12 } },
  walls: {
    north: {
      name: "North wall",
      path: [
        [-9, 10],
        [29, 10],
      ],
      height: 4,
    },
  },
  receptors: { gate: { position: [15, -15] } },
  scenarios: { fire: { kind: "thermal", fires: ["cell"] } },
};
const studyFile = (changes = {}) => scratchFile("study.json", fileOf({ ...parts, ...changes }));
const calm = {
  releases: { leak: { position: [0, 0], massFractions: { NH3: 1 }, mass: 50 } },
  weathers: { calm: { ...F3, windSpeed: 0.3 } },
  scenarios: { ...parts.scenarios, cloud: { kind: "release", release: "leak", weathers: ["calm"] } },
};

describe("isozone run", () => {
  it("prints distances rounded up", () => {
    const file = studyFile();
    const { distance } = JSON.parse(isozone("run", file, "--json").stdout).scenarios.fire.zones[3];
    const { status, stdout } = isozone("run", file);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`3 kW/m² +${Math.ceil(distance)}\\sm`));
    expect(stdout).toMatch(/200 kW\/m² +not reached/);
  });

  it("prints the other scenarios and exits 1 on an error finding", () => {
    const { status, stdout } = isozone("run", studyFile(calm));
    expect(status).toBe(1);
    expect(stdout).toMatch(/fire +3 kW[^]*cloud +FAILED[^]*error calm-wind/);
  });

  it("refuses a missing file or a wrong field without a stack trace", () => {
    const absent = isozone("run", path.join(scratchFolder(), "absent.json"));
    const wrong = isozone("run", studyFile({ walls: { north: { ...parts.walls.north, height: -1 } } }));
    expect([absent.status, wrong.status]).toEqual([2, 2]);
    expect(absent.stderr).toContain("no such file");
    expect(wrong.stderr).toContain("walls.north.height");
    expect(absent.stderr + wrong.stderr).not.toMatch(/^\s+at /m);
  });
});

describe("isozone grid", () => {
  function grid(file, ...args) {
    const out = path.join(scratchFolder(), "grid.f32");
    return { out, ...isozone("grid", file, "--size", "100", "--bounds=-35.5,-55.5,64.5,44.5", "--out", out, ...args) };
  }

  it("writes cell centres from south to north, the same on any number of threads", () => {
    const file = studyFile();
    const [one, two] = ["1", "2"].map((threads) =>
      grid(file, "--scenario", "fire", "--threads", threads, "--repeat", "3"),
    );
    const bytes = readFileSync(one.out);
    const { flux } = JSON.parse(isozone("run", file, "--json").stdout).scenarios.fire.receptors.gate;
    expect(JSON.parse(one.stdout).solveMs).toHaveLength(3);
    expect(bytes).toHaveLength(100 * 100 * 4);
    expect(Math.abs(bytes.readFloatLE((40 * 100 + 50) * 4) - flux)).toBeLessThan(0.01 * flux + 0.01);
    expect(readFileSync(two.out).equals(bytes)).toBe(true);
  });

  it.each([
    [["--scenario", "nope"], 2, "which has: fire, cloud"],
    [["--scenario", "cloud", "--weather", "D5"], 2, "which has: calm"],
    [["--scenario", "fire", "--size", "100000"], 2, "from 1 to 8192"],
    [["--scenario", "fire", "--bounds=5,0,1,9"], 2, "X0 < X1"],
    [["--scenario", "cloud"], 1, "wind"],
  ])("writes nothing for %j", (args, exit, message) => {
    const { status, stderr, out } = grid(studyFile(calm), ...args);
    expect([status, existsSync(out)]).toEqual([exit, false]);
    expect(stderr).toContain(message);
  });
});

describe("isozone diff", () => {
  const raised = { walls: { north: { ...parts.walls.north, height: 12 } } };
  const taller = { fires: { cell: { ...parts.fires.cell, flameHeight: 40 } } };

  it("lists changed inputs and results", () => {
    const { changes, results } = JSON.parse(isozone("diff", studyFile(), studyFile(taller), "--json").stdout);
    expect(changes).toEqual([{ path: "fires.cell.flameHeight", before: 12, after: 40 }]);
    const distance = results.find((change) => change.path === "scenarios.fire.zones.3.distance");
    expect(distance.after).toBeGreaterThan(distance.before);
    expect(results).toContainEqual({ path: "scenarios.fire.zones.3.leavesSite", before: false, after: true });
  });

  it("speaks in the user's words", () => {
    expect(isozone("diff", studyFile(), studyFile(raised)).stdout).toMatch(/North wall: height 4 → 12\sm/);
    expect(isozone("diff", studyFile(), studyFile(taller)).stdout).toContain("Newly leaves the site");
    expect(isozone("diff", studyFile(), studyFile()).stdout).toContain("No input changed");
  });
});
