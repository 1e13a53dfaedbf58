import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { afterAll, expect, test } from "vitest";
import { databaseFile } from "@/server/storage/data-folder";
import { migrationNames } from "@/server/storage/migrations";
import { storageSuite } from "./storage-suite";

const folder = mkdtempSync(path.join(tmpdir(), "isozone-storage-"));
afterAll(() => rmSync(folder, { recursive: true }));

storageSuite(
  () => ({ dataFolder: path.join(folder, "données 100% #1") }),
  ({ dataFolder }) => new PrismaLibSql({ url: pathToFileURL(databaseFile(dataFolder)).href }),
);

test("both dialects have the same migrations", () => {
  expect(migrationNames("postgresql")).toEqual(migrationNames("sqlite"));
});
