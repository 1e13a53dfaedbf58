import { buildAll, buildCommandLine } from "./build-steps.js";
import { install } from "./install.js";

install();
await (process.argv.includes("--dev") ? buildCommandLine() : buildAll());
// In this same process, so that a signal sent to it reaches the server.
process.argv.splice(2, 0, "serve");
await import("../dist/cli.js");
