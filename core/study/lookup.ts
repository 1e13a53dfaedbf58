import type { EntityRef, Study } from "./types";

/** Use in place of `entities[id]`: "constructor" is a valid id, and must not find Object's. */
export function lookup<Value>(entities: Record<string, Value>, id: string): Value | undefined {
  return Object.hasOwn(entities, id) ? entities[id] : undefined;
}

/** What the user calls an entity: its name, or else its id. */
export function entityName(study: Study, { collection, id }: EntityRef): string {
  return lookup<{ name?: string }>(study[collection], id)?.name || id;
}
