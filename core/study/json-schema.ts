import { z } from "zod";
import { studySchema } from "./schema/study";

/** The study file's JSON Schema, in which each quantity carries its `unit`. */
export const studyJsonSchema = () => z.toJSONSchema(studySchema, { io: "input" });
