// PLACEHOLDER
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import type { ReleaseResult } from "@/core/dispersion/toxic-result";

const refuse = (): never => {
  throw new Error("release scenarios are not supported yet");
};

export const releaseKind: ScenarioKind<ReleaseResult> = {
  solve: refuse,
  field: refuse,
  explain: refuse,
  charts: refuse,
};
