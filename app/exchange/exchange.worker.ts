import { expose, transfer } from "comlink";
import type { ExportPlatform } from "@/core/exchange/export/exporter";
import type { ExportRequest } from "@/core/exchange/export/formats";
import type { ImportResult } from "@/core/exchange/import/importer";
import { refuseOversized } from "@/core/exchange/import/limits";
import { readFiles } from "@/core/exchange/import/read-files";
import type { Answers } from "@/core/exchange/import/reading";
import type { Outline } from "@/core/exchange/placing/outline";
import type { PlacingChoices } from "@/core/exchange/placing/roles";
import type { Drawing } from "@/core/exchange/shapes/drawing";
import type { Localized } from "@/core/i18n/translate";
import type { SalvagedStudy } from "@/core/study/salvage-study";
import type { Study } from "@/core/study/types";
import { carryErrorsAcrossThreads } from "@/core/workers/error-transfer";
import { fetchAsset } from "./fetch-asset";

/** A drawing stays in the worker, since copying a million vertices would freeze the page: only its outline crosses. */
export type Preview = Exclude<ImportResult, { kind: "map" }> | { kind: "map"; outline: Outline; notes: Localized[] };

const platform: ExportPlatform = {
  rasterize: async (svg, width) => (await import("./browser-rasterizer")).rasterize(svg, width),
  async loadSqlite() {
    const wasm = await fetchAsset(new URL("sql.js/dist/sql-wasm-browser.wasm", import.meta.url));
    return (await import("sql.js")).default({ wasmBinary: wasm.buffer as ArrayBuffer });
  },
};

let drawing: Drawing | undefined;

/** The edits that bring the drawing last read into the study. */
const place = async (choices: PlacingChoices, study: Study) =>
  (await import("@/core/exchange/placing/place-shapes")).placeShapes(drawing!, choices, study);

const tasks = {
  async read(files: File[], answers: Answers): Promise<Preview> {
    refuseOversized(files.reduce((sum, { size }) => sum + size, 0));
    const sources = files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
    const result = await readFiles(await Promise.all(sources), answers);
    if (result.kind !== "map") return result;
    drawing = result.drawing;
    const { outlineOf } = await import("@/core/exchange/placing/outline");
    return { kind: "map", outline: outlineOf(result.drawing), notes: result.notes };
  },

  place,
  rehearse: async (choices: PlacingChoices, study: Study) => (await place(choices, study)).notes,

  async write(study: SalvagedStudy, request: ExportRequest) {
    const exported = await (await import("@/core/exchange/export/export-study")).exportStudy(study, request, platform);
    return transfer(exported, [exported.bytes.buffer]);
  },
};

export type ExchangeTasks = typeof tasks;

carryErrorsAcrossThreads();
expose(tasks);
