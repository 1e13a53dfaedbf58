import { readFileSync } from "node:fs";
import { inRoot } from "./steps.js";

export const DIALECTS = ["sqlite", "postgresql"];
export const SCHEMA_FILE = "prisma/schema.prisma";

/** The model in one dialect: the provider, and the folder of its client, are all that differ. */
export const schemaFor = (dialect, schema = readFileSync(inRoot(SCHEMA_FILE), "utf8")) =>
  schema.replaceAll('sqlite"', `${dialect}"`);
