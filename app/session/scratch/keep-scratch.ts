import { callApi } from "@/app/api-client/call-api";
import type { Language } from "@/core/i18n/translate";
import { readStoredFile } from "../local/keep-document";
import { LocalCopy, SCRATCH } from "../local/local-copy";
import { withImages } from "../with-images";
import { scratchSource, type ScratchId } from "./scratch-source";

/** Makes a study of a scratch copy, which is erased only once the server holds it. Returns the study's id. */
export async function keepScratch(id: ScratchId, language: Language): Promise<string> {
  const copy = new LocalCopy(SCRATCH, id);
  const isEdited = Boolean(await copy.read().catch(() => undefined));
  const file = isEdited ? await readStoredFile(copy) : scratchSource(id, language);
  const study = await callApi("createStudy", {}, await withImages(file, { get: (hash) => copy.readImage(hash) }));
  if (isEdited) await copy.erase();
  return study.id;
}
