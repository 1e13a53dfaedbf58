/** The dotted paths that each account wrote to. */
export type Touches = Record<string, string[]>;

export function mergeTouches(all: Touches[]): Touches {
  const merged = new Map<string, Set<string>>();
  for (const [userId, paths] of all.flatMap((touches) => Object.entries(touches))) {
    const known = merged.get(userId) ?? new Set();
    for (const path of paths) known.add(path);
    merged.set(userId, known);
  }
  return Object.fromEntries([...merged].map(([userId, paths]) => [userId, [...paths]]));
}

export const mergeStoredTouches = (rows: { touches: string }[]): Touches =>
  mergeTouches(rows.map(({ touches }) => JSON.parse(touches)));
