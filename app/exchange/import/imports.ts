import { createStore, type StoreApi } from "zustand";
import { callApi } from "@/app/api-client/call-api";
import { hasCode } from "@/app/api-client/api-error";
import type { Editor } from "@/app/editor/state/editor";
import { whenSaved } from "@/app/session/live/when-saved";
import type { Edit } from "@/core/study/edits/edit";

export interface ImportRequest {
  /** Tells one request from the next. */
  key: number;
  files: File[];
  /** The fire that an inventory is meant for. */
  fireId?: string;
}

type ImportStore = StoreApi<{ request: ImportRequest | null }>;

const stores = new WeakMap<Editor, ImportStore>();
let requests = 0;

export function importStore(editor: Editor): ImportStore {
  if (!stores.has(editor)) stores.set(editor, createStore(() => ({ request: null })));
  return stores.get(editor)!;
}

/** Opens the preview of these files. */
export function startImport(editor: Editor, files: File[], fireId?: string): void {
  if (files.length > 0 && editor.canEdit) importStore(editor).setState({ request: { key: ++requests, files, fireId } });
}

const ACCEPTED = ".geojson,.json,.kml,.kmz,.zip,.shp,.dbf,.prj,.cpg,.shx,.dxf,.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.png,.jpg,.jpeg,.pdf";

export function chooseFiles(editor: Editor, fireId?: string): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, accept: ACCEPTED });
  input.onchange = () => startImport(editor, [...(input.files ?? [])], fireId);
  input.click();
}

/** One undo step, after a version of the study as it was. Offline there is no version, and undo remains. */
export async function commitImport(editor: Editor, edits: Edit[], signal: AbortSignal): Promise<void> {
  const { studyId } = editor.session;
  try {
    if (studyId !== null) {
      await whenSaved(editor.session);
      await callApi("versionBeforeImport", { study: studyId });
    }
  } catch (error) {
    if (!hasCode(error, "unreachable")) throw error;
  }
  signal.throwIfAborted();
  editor.commit(edits);
}
