import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { DIALECTS, SCHEMA_FILE, schemaFor } from "./prisma-schema.js";
import { inRoot, root, step } from "./steps.js";

function generate(dialect) {
  const schema = inRoot(".build", `${dialect}.prisma`);
  mkdirSync(inRoot(".build"), { recursive: true });
  writeFileSync(schema, schemaFor(dialect));
  execFileSync(process.execPath, [inRoot("node_modules/prisma/build/index.js"), "generate", "--schema", schema], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
    // Generating never runs the native schema engine, but downloads it unless told of some executable.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
  });
}

export const buildPrisma = () =>
  step({
    name: "prisma",
    title: "Generating the database clients",
    inputs: [SCHEMA_FILE, "node_modules/prisma/package.json", "scripts/build-prisma.js"],
    outputs: DIALECTS.map((dialect) => `server/storage/generated/${dialect}/client.ts`),
    action: () => DIALECTS.forEach(generate),
  });
