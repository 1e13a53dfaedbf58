import { buildAll, buildCommandLine } from "./build-steps.js";
import { install } from "./install.js";

install();
await (process.argv.includes("--no-app") ? buildCommandLine() : buildAll());
