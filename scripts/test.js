import { buildAll } from "./build-steps.js";
import { install } from "./install.js";
import { runNode } from "./steps.js";

install();
await buildAll();
const given = process.argv.slice(2);
const projects = given.some((arg) => arg.startsWith("--project")) ? [] : ["--project=unit", "--project=browser"];
runNode("node_modules/vitest/vitest.mjs", ["run", ...projects, ...given]);
