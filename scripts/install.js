import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { inRoot, root } from "./steps.js";

const packagesOf = (lockfile) => JSON.parse(readFileSync(inRoot(lockfile), "utf8")).packages;

/** npm records what it installed, so an `npm ci` or `npm install` run by hand counts too. */
function isInstalled() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(inRoot(record))) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf("package-lock.json")).every(
    ([folder, { version, optional, devOptional, peer }]) =>
      !folder || (installed[folder] ? installed[folder].version === version : optional || devOptional || peer),
  );
}

export function install() {
  if (isInstalled()) return;
  console.error("Installing packages…");
  // No package needs its install script, and Prisma's would download an engine that is never used.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
