// PLACEHOLDER
import type * as Y from "yjs";

export const readProse = (_doc: Y.Doc): Record<string, unknown> => ({});
export function writeProse(_doc: Y.Doc, _key: string, _content: unknown): void {}
