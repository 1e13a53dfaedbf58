import { boundsOf, padBounds } from "@/core/geometry/measure";
import type { Bounds, Point } from "@/core/geometry/types";
import { printBounds } from "@/core/print/print-map";
import type { PrintOptions } from "@/core/print/sheet";
import { scenarioDistanceRows } from "@/core/solve/distance-rows";
import type { FieldRequest } from "@/core/solve/field";
import { kindOf } from "@/core/solve/scenario-kinds";
import { thresholdLabel } from "@/core/style/thresholds";
import type { FieldGrid } from "@/core/workers/compute-grid";
import type { Figure } from "../content";
import type { Context } from "../context";
import { mapFigure, mapSheet } from "../maps";

const GRID_COLUMNS = 480;
/** How far downwind a cloud that reaches no threshold is shown, in distances to its peak. */
const PEAK_DISTANCES = 1.6;
const LEAST_REACH = 300;

function heatmap(sheet: PrintOptions, request: FieldRequest): FieldGrid {
  const bounds = printBounds(sheet);
  const rows = Math.ceil((GRID_COLUMNS * (bounds[3] - bounds[1])) / (bounds[2] - bounds[0]));
  const field = kindOf(sheet.study, request.scenario).field(sheet.study, request);
  const grid = {
    bounds,
    columns: GRID_COLUMNS,
    rows,
    values: new Float32Array(GRID_COLUMNS * rows),
    scale: field.scale,
  };
  field.fillRows(grid, 0, rows, grid.values);
  return grid;
}

function plumeBounds({ study, solution }: Context, { scenario, weather }: FieldRequest): Bounds | undefined {
  const result = solution.results.scenarios[scenario]!;
  if (!("weathers" in result)) return undefined;
  const reach = Math.max(LEAST_REACH, PEAK_DISTANCES * result.weathers[weather!]!.peak.distance);
  const wind = (study.weathers[weather!]!.windFrom * Math.PI) / 180;
  const [x, y] = result.position;
  const end: Point = [x - reach * Math.sin(wind), y - reach * Math.cos(wind)];
  return padBounds(boundsOf([result.position, end, ...(study.site.boundary ?? [])]), reach / 5);
}

/** A threshold with no line on the map says why. */
function absentZones({ solution, t, distance }: Context, { scenario, weather }: FieldRequest): string {
  const rows = scenarioDistanceRows(scenario, solution.results.scenarios[scenario]!);
  return (["not-reached", "undetermined"] as const)
    .flatMap((status) => {
      const absent = rows.filter((row) => row.weather === weather && row.status === status);
      const thresholds = absent.map(({ threshold }) => thresholdLabel(threshold!)).join(", ");
      return absent[0] ? t("absent", { thresholds, status: distance(absent[0]) }) : [];
    })
    .join(" ");
}

export function zoneMap(context: Context, request: FieldRequest): Figure {
  const { solution, t, name, title } = context;
  const { scenario, weather } = request;
  const zones = solution.zones.filter((zone) => zone.scenario === scenario && zone.weather === weather);
  const bounds = zones.length > 0 ? undefined : plumeBounds(context, request);
  const sheet = mapSheet(context, { scenario, weather, zones, bounds, note: absentZones(context, request) });
  const shown = weather ? `${title(scenario)} (${name("weathers", weather)})` : title(scenario);
  return mapFigure(t("zoneMap", { title: shown }), { ...sheet, grid: heatmap(sheet, request) });
}
