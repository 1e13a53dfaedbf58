import * as Y from "yjs";
import { META } from "@/core/study/document/layout";

/** Down to a field of an inventory row: `fires.ID.inventory.ID.mass`. */
const DEEPEST = 5;
const LONGEST_PATH = 300;
const PROSE_ROOT = /^prose:/;

type SharedType = Y.Transaction["changed"] extends Map<infer Type, unknown> ? Type : never;

function pathOf(type: SharedType, key: string | null): string {
  const keys = [key];
  let root = type;
  for (; root.parent; root = root.parent) keys.push(root._item!.parentSub);
  keys.reverse();
  const name = Y.findRootTypeKey(root);
  if (PROSE_ROOT.test(name)) return name.replace(PROSE_ROOT, "prose.");
  // A list's items have no key: the list is what changed.
  const named = keys.slice(0, keys.includes(null) ? keys.indexOf(null) : undefined);
  return (name === META ? named : [name, ...named]).slice(0, DEEPEST).join(".");
}

/** The dotted paths, as in a study file, that a transaction wrote to. */
export const touchedPaths = ({ changed }: Y.Transaction): string[] =>
  [...changed].flatMap(([type, keys]) => [...keys].map((key) => pathOf(type, key).slice(0, LONGEST_PATH)));
