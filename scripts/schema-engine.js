import { readFileSync } from "node:fs";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { inRoot } from "./steps.js";

// The package's entry imports its .wasm file as a module, which Node 20 cannot do.
const wasm = new WebAssembly.Module(
  readFileSync(inRoot("node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm")),
);
const { exports } = new WebAssembly.Instance(wasm, { "./schema_engine_bg.js": bindings });
bindings.__wbg_set_wasm(exports);
exports.__wbindgen_start?.();

const filesOf = (content) => [{ path: "schema.prisma", content }];

/** The SQL that leads to `schema` from the model `from`, or from what the adapter's database holds. Empty if none. */
export async function sqlToReach(schema, { adapter, from }) {
  const options = { datamodels: [["schema.prisma", schema]] };
  const engine = await bindings.SchemaEngine.new(options, () => {}, bindMigrationAwareSqlAdapterFactory(adapter));
  const { exitCode, stdout } = await engine.diff({
    from: from
      ? { tag: "schemaDatamodel", files: filesOf(from) }
      : { tag: "schemaDatasource", files: filesOf(schema), configDir: "." },
    to: { tag: "schemaDatamodel", files: filesOf(schema) },
    script: true,
    exitCode: true,
    // The record of applied migrations is no part of the model.
    filters: {
      externalTables: [adapter.provider === "sqlite" ? "_Migration" : "public._Migration"],
      externalEnums: [],
    },
  });
  return exitCode === 0 ? "" : stdout;
}
