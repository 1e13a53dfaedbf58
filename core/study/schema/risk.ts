import { z } from "zod";
import { fraction, id, name, nonNegative, path, point, polygon } from "./primitives";

export const neighbour = z.strictObject({
  name,
  kind: z.enum([
    "dwelling",
    "public-building",
    "high-rise",
    "workplace",
    "road",
    "major-road",
    "railway",
    "waterway",
    "open-land",
    "little-used-land",
  ]),
  shape: z.union([z.strictObject({ point }), z.strictObject({ path }), z.strictObject({ polygon })]),
  /** A head count, which wins over the counting rule of the kind. */
  people: nonNegative("people", 1e7).optional(),
  dwellings: nonNegative("dwellings", 1e6).optional(),
  vehiclesPerDay: nonNegative("/day", 1e7).optional(),
  trainsPerDay: nonNegative("/day", 1e5).optional(),
});

/** A node of a scenario's cause tree. One without a parent is the top event. */
export const cause = z.strictObject({
  name,
  scenario: id,
  parent: id.optional(),
  gate: z.enum(["and", "or"]).optional(),
  frequency: nonNegative("/year", 1e6).optional(),
  probability: fraction.optional(),
});

export const riskSettings = z.strictObject({
  newSite: z.boolean().default(false),
});
