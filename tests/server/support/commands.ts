import { execFile } from "node:child_process";
import { CLI } from "@/tests/support/cli";
import { cleanEnvironment } from "@/tests/support/server";

/** Runs `isozone` without blocking this process, whose clients must go on typing. */
export function command(args, { env, input = "" } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [CLI, ...args],
      { env: cleanEnvironment(env), timeout: 100_000 },
      (_error, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.on("error", () => undefined).end(input);
  });
}
