import type { StudyPath } from "./types";

export type PlainObject = Record<string, unknown>;

export const isPlainObject = (value: unknown): value is PlainObject =>
  typeof value === "object" && value !== null && Object.prototype.toString.call(value) === "[object Object]";

export function valueAt(root: unknown, path: StudyPath): unknown {
  return path.reduce(
    (node, key) =>
      typeof node === "object" && node && Object.hasOwn(node, key) ? (node as PlainObject)[key] : undefined,
    root,
  );
}

/** A copy of `root` with `value` at `path`, sharing all else. `undefined` removes the field or list item. */
export function withValueAt(root: unknown, [key, ...rest]: StudyPath, value: unknown): unknown {
  if (key === undefined) return value;
  const current = valueAt(root, [key]);
  if (current === undefined && value === undefined) return root;
  const child = withValueAt(current, rest, value);
  if (Array.isArray(root)) return root.toSpliced(Number(key), 1, ...(child === undefined ? [] : [child]));
  const copy = { ...(isPlainObject(root) ? root : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}
