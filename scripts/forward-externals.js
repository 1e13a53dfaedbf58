import { existsSync, mkdirSync, readdirSync, realpathSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inRoot } from "./steps.js";

/**
 * Next reaches an external package through a symlink with a hashed name, which `npm pack` would drop.
 * A module that forwards to the package ships, and leaves nothing to write at start in a read-only install.
 */
export function forwardExternals() {
  const folder = inRoot(".next/node_modules");
  const links = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  for (const link of links.filter((entry) => entry.isSymbolicLink())) {
    const alias = path.join(folder, link.name);
    const { name } = JSON.parse(readFileSync(path.join(realpathSync(alias), "package.json"), "utf8"));
    unlinkSync(alias);
    mkdirSync(alias);
    writeFileSync(path.join(alias, "package.json"), JSON.stringify({ type: "module", exports: "./index.js" }));
    writeFileSync(path.join(alias, "index.js"), `export * from ${JSON.stringify(name)};\n`);
  }
}
