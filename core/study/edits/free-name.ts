import { STUDY_LIMITS } from "../schema/primitives";
import type { CollectionName, Study } from "../types";

/** Room for " 5000". */
const NUMBER_LENGTH = 5;

export const namesIn = (study: Study, collection: CollectionName): Set<string | undefined> =>
  new Set(Object.values<{ name?: string }>(study[collection]).map(({ name }) => name));

/** "Wall 3": the stem and the first number from `first` that is not taken. */
export function numberedName(taken: ReadonlySet<string | undefined>, stem: string, first = 1): string {
  const short = stem.slice(0, STUDY_LIMITS.textLength - NUMBER_LENGTH);
  let number = first;
  while (taken.has(`${short} ${number}`)) number++;
  return `${short} ${number}`;
}

/** `name` itself if it is free, else numbered. It then counts as taken. */
export function claimName(taken: Set<string | undefined>, name: string): string {
  const isFree = !taken.has(name) && name.length <= STUDY_LIMITS.textLength;
  const claimed = isFree ? name : numberedName(taken, name, 2);
  taken.add(claimed);
  return claimed;
}
