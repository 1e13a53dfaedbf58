import { randomBytes } from "node:crypto";

export const newId = (): string => randomBytes(12).toString("hex");
export const newToken = (): string => randomBytes(32).toString("hex");
