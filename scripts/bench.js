import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildAll, buildCommandLine } from "./build-steps.js";
import { install } from "./install.js";
import { inRoot, runNode } from "./steps.js";

const SUFFIX = ".bench.ts";
const known = readdirSync(inRoot("tests/bench"))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const names = process.argv.slice(2).filter((arg) => !arg.startsWith("--"));
const flags = process.argv.slice(2).filter((arg) => arg.startsWith("--"));

const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose among: ${known.join(", ")}.`);
  process.exit(2);
}

install();
await (flags.includes("--no-app") ? buildCommandLine() : buildAll());
for (const name of names.length > 0 ? names : known) {
  console.log(`\n# ${name}\n`);
  runNode(fileURLToPath(import.meta.resolve("tsx/cli")), [inRoot("tests/bench", name + SUFFIX), ...flags]);
}
