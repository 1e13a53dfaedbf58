import type { Bounds } from "@/core/geometry/types";
import type { PrintOptions } from "@/core/print/sheet";
import { lookup } from "@/core/study/lookup";
import type { ExportJob } from "./exporter";

/** How far round its source a cloud that reaches no threshold is shown, in distances to its peak. */
const PEAK_DISTANCES = 1.6;
const LEAST_REACH = 300;

type Scene = Pick<PrintOptions, "study" | "language" | "zones" | "weather" | "bounds"> & { scenario: string };

/** The one scenario and weather of a grid or a picture. */
export function sceneOf({ study, solution, language }: ExportJob): Scene {
  const [scenario, inputs] = Object.entries(study.scenarios)[0]!;
  const weather = "weathers" in inputs ? inputs.weathers[0] : undefined;
  const scene = { study, language, scenario, weather, zones: solution.zones };
  const result = lookup(solution.results.scenarios, scenario)!;
  if (!("weathers" in result) || solution.zones.length > 0 || weather === undefined) return scene;
  const reach = Math.max(LEAST_REACH, PEAK_DISTANCES * lookup(result.weathers, weather)!.peak.distance);
  const [x, y] = result.position;
  return { ...scene, bounds: [x - reach, y - reach, x + reach, y + reach] satisfies Bounds };
}
