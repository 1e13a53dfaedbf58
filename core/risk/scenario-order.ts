import type { Study } from "@/core/study/types";

const KINDS = ["thermal", "smoke", "release"];
const byName = new Intl.Collator("fr", { numeric: true }).compare;

/**
 * The scenarios as they are numbered S1, S2…: by kind, then by name. A shared document keeps no order of its own, and
 * two colleagues must see the same numbers.
 */
export const numberedScenarios = ({ scenarios }: Study): string[] =>
  Object.entries(scenarios)
    .sort(
      ([idA, a], [idB, b]) =>
        KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || byName(a.name || idA, b.name || idB) || byName(idA, idB),
    )
    .map(([id]) => id);
