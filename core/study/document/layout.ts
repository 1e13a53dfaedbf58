import type * as Y from "yjs";
import { COLLECTIONS, SINGLETONS } from "../schema/study";
import type { StudyPath } from "../types";

export const META = "meta";

/** Every root map of a study's document: the scope of an undo manager. */
export const rootMaps = (doc: Y.Doc): Y.Map<unknown>[] =>
  [META, ...SINGLETONS, ...COLLECTIONS].map((name) => doc.getMap(name));

const ID_LISTS = ["fires", "weathers", "collapsedWalls"];

/** How the document holds the value at `path`: merged key by key, merged item by item, or replaced whole. */
export function storageOf(path: StudyPath): "map" | "list" | "plain" {
  const [root, , field] = path;
  if (path.length === 2 && (COLLECTIONS as string[]).includes(root!)) return "map";
  if (root === "fires" && field === "inventory" && path.length <= 4) return "map";
  if (root === "scenarios" && path.length === 3 && ID_LISTS.includes(field!)) return "list";
  return "plain";
}

/**
 * Optional containers that are created empty with their entity, and read as absent while they stay so.
 * Were two clients each to create one later, the merge would keep only one of the two.
 */
export function standingContainers(path: StudyPath, entity: Record<string, unknown>): Record<string, object> {
  if (path.length !== 2) return {};
  if (path[0] === "fires") return { inventory: {} };
  return path[0] === "scenarios" && entity.kind === "thermal" ? { collapsedWalls: [] } : {};
}
