const RANDOM_BYTES = 4;

/** Random, so that two colleagues who add an entity at the same moment do not overwrite each other's. */
export function newId(prefix: string): string {
  const bytes = crypto.getRandomValues(new Uint8Array(RANDOM_BYTES));
  return `${prefix}-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
