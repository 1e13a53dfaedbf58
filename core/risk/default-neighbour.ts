import type { EntityInput, Neighbour } from "@/core/study/types";

/** What a newly drawn shape is taken for, until the user says otherwise. */
export const defaultNeighbour = (shape: Neighbour["shape"]): EntityInput<"neighbours"> =>
  "path" in shape ? { kind: "road", shape } : { kind: "dwelling", shape, dwellings: 1 };
