import type { RISK_RATINGS } from "@/core/study/schema/risk";
import type { Study } from "@/core/study/types";
import type { ScenarioRisk } from "./assess-risk";
import type { Gravity } from "./gravity";
import type { ProbabilityClass } from "./probability";

export type Rating = (typeof RISK_RATINGS)[number];

/** The matrix is read with the likeliest class on the right and the worst gravity on top. */
export const MATRIX_COLUMNS = ["E", "D", "C", "B", "A"] as const;
export const MATRIX_ROWS = ["disastrous", "catastrophic", "important", "serious", "moderate"] as const;

/** Common practice, not checked against the official texts. */
const DEFAULT_MATRIX: Record<Gravity, Rating[]> = {
  disastrous: ["MMR2", "NON", "NON", "NON", "NON"],
  catastrophic: ["MMR1", "MMR2", "NON", "NON", "NON"],
  important: ["MMR1", "MMR1", "MMR2", "NON", "NON"],
  serious: ["acceptable", "acceptable", "MMR1", "MMR2", "NON"],
  moderate: ["acceptable", "acceptable", "acceptable", "acceptable", "MMR1"],
};

export function defaultRating(newSite: boolean, gravity: Gravity, column: ProbabilityClass): Rating {
  return newSite && gravity === "disastrous" ? "NON" : DEFAULT_MATRIX[gravity][MATRIX_COLUMNS.indexOf(column)]!;
}

export const ratingOf = ({ matrix, newSite }: Study["risk"], gravity: Gravity, column: ProbabilityClass): Rating =>
  matrix[gravity]?.[column] ?? defaultRating(newSite, gravity, column);

export const risksInCell = (risks: ScenarioRisk[], gravity: Gravity, column: ProbabilityClass): ScenarioRisk[] =>
  risks.filter((risk) => risk.gravity === gravity && risk.likelihood.class === column);
