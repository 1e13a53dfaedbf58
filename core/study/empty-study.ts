import { FORMAT_NAME, FORMAT_VERSION } from "./schema/study";
import type { StudyFile } from "./types";

export const emptyStudyFile = (title = ""): StudyFile => ({ format: FORMAT_NAME, version: FORMAT_VERSION, title });
