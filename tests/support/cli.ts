import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");

export const isozone = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", maxBuffer: 1 << 28 });

/** A folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "isozone-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes text or bytes as they are, and anything else as JSON. */
export function scratchFile(name, content) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, typeof content === "string" || ArrayBuffer.isView(content) ? content : JSON.stringify(content));
  return file;
}
