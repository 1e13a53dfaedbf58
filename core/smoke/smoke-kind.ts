// PLACEHOLDER
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import type { SmokeResult } from "@/core/dispersion/toxic-result";

const refuse = (): never => {
  throw new Error("smoke scenarios are not supported yet");
};

export const smokeKind: ScenarioKind<SmokeResult> = { solve: refuse, field: refuse, explain: refuse, charts: refuse };
