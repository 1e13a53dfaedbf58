import { z } from "zod";

/** Rich text as ProseMirror JSON, keyed `introduction`, `conclusion` or `scenario:ID`. */
export const prose = z.record(
  z.string().regex(/^(introduction|conclusion|scenario:[A-Za-z0-9][A-Za-z0-9_-]{0,63})$/),
  z.looseObject({ type: z.literal("doc") }),
);
