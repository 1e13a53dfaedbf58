import { translate, translator } from "@/core/i18n/translate";
import { printBounds, printMap } from "@/core/print/print-map";
import type { PrintOptions } from "@/core/print/sheet";
import { distanceRows } from "@/core/solve/distance-rows";
import { SOLVER_VERSION } from "@/core/solve/results";
import { kindOf } from "@/core/solve/scenario-kinds";
import { entityName } from "@/core/study/lookup";
import { thresholdLabel } from "@/core/style/thresholds";
import type { Exporter, ExportJob } from "./exporter";
import { exportMessages, statusNames } from "./messages";
import { sceneOf } from "./scene";

/** A4 landscape, and its width in pixels at 300 dots an inch. */
const SHEET = { width: 1000, height: 707 };
const PIXELS = 3508;
const GRID_COLUMNS = 1400;

/** A threshold with no line on the map says why. */
function absentZones({ study, solution, language }: ExportJob): string {
  const rows = distanceRows(study, solution.results);
  return (["not-reached", "undetermined"] as const)
    .flatMap((status) => {
      const thresholds = rows.filter((row) => row.status === status).map(({ threshold }) => thresholdLabel(threshold!));
      const values = { thresholds: thresholds.join(", "), status: translate(statusNames[status], language) };
      return thresholds.length > 0 ? translate(exportMessages.absent, language, values) : [];
    })
    .join(" ");
}

export const writePicture: Exporter = (job) => {
  const { study, language, platform } = job;
  const scene = sceneOf(job);
  const { scenario, weather } = scene;
  const t = translator(exportMessages, language);
  const details = [
    study.title,
    weather && entityName(study, { collection: "weathers", id: weather }),
    t("targetHeight", { height: study.scenarios[scenario]!.targetHeight }),
    t("solverVersion", { version: SOLVER_VERSION }),
  ];
  const images = Object.entries(study.images ?? {});
  const options: PrintOptions = {
    ...scene,
    ...SHEET,
    title: entityName(study, { collection: "scenarios", id: scenario }),
    subtitle: details.filter(Boolean).join(" · "),
    note: absentZones(job),
    planImages: Object.fromEntries(images.map(([hash, { mediaType, base64 }]) => [hash, `data:${mediaType};base64,${base64}`])),
  };
  const bounds = printBounds(options);
  const rows = Math.ceil((GRID_COLUMNS * (bounds[3] - bounds[1])) / (bounds[2] - bounds[0]));
  const spec = { bounds, columns: GRID_COLUMNS, rows };
  const field = kindOf(study, scenario).field(study, { scenario, weather });
  const values = new Float32Array(GRID_COLUMNS * rows);
  field.fillRows(spec, 0, rows, values);
  return platform.rasterize(printMap({ ...options, grid: { ...spec, values, scale: field.scale } }), PIXELS);
};
