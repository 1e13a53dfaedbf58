// Writes, for each dialect, the SQL that leads from the last committed model to the one in the working tree.
import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { DIALECTS, SCHEMA_FILE, schemaFor } from "./prisma-schema.js";
import { sqlToReach } from "./schema-engine.js";
import { inRoot, root } from "./steps.js";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9-]+$/.test(name)) {
  console.error("Name the migration in lower case: npm run migration -- add-tags");
  process.exit(2);
}

const committed = execFileSync("git", ["show", `HEAD:${SCHEMA_FILE}`], { cwd: root, encoding: "utf8" });
for (const dialect of DIALECTS) {
  // The engine wants a database even to compare two models.
  const adapter = new PrismaLibSql({ url: ":memory:" });
  const sql = await sqlToReach(schemaFor(dialect), { adapter, from: schemaFor(dialect, committed) });
  if (!sql) {
    console.error("The model has not changed since the last commit.");
    process.exit(1);
  }
  const folder = `prisma/migrations/${dialect}`;
  const file = `${folder}/${String(readdirSync(inRoot(folder)).length + 1).padStart(4, "0")}-${name}.sql`;
  writeFileSync(inRoot(file), sql);
  console.log(file);
}
