import type { Command } from "commander";
import { studyJsonSchema } from "@/core/study/json-schema";

export function addSchemaCommand(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of a study file")
    .action(() => console.log(JSON.stringify(studyJsonSchema(), null, 2)));
}
