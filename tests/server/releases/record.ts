// Run once for each release, after a build: npx tsx tests/server/releases/record.ts
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import packageJson from "@/package.json";
import { startServer } from "@/tests/support/server";
import { command } from "../support/commands";
import { sql } from "../support/fixtures";
import { everythingAbout, furnish } from "../support/installation";

const folder = path.join(import.meta.dirname, packageJson.version);
const write = (name, content) => writeFileSync(path.join(folder, name), content);
mkdirSync(folder);

const server = await startServer();
try {
  const { owner, study } = await furnish(server, JSON.parse(readFileSync("examples/warehouse.json", "utf8")));
  // Invitations expire, so a later run would not list them.
  const { "/invitations": _invitations, ...answers } = await everythingAbout(owner, study);
  write("answers.json.gz", gzipSync(JSON.stringify({ email: owner.email, password: owner.password, study, answers })));
  write("study.json", JSON.stringify(answers[""]));
  await server.halt();

  await command(["backup", path.join(folder, "isozone.backup"), "--data", server.data]);
  for (const table of ["Session", "Setting"]) await sql(server, `DELETE FROM ${table}`);
  const copy = path.join(server.data, "copy.db");
  await sql(server, `VACUUM INTO '${copy}'`);
  write("isozone.db.gz", gzipSync(readFileSync(copy)));
} finally {
  await server.stop();
}
