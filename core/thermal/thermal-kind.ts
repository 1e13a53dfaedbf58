// PLACEHOLDER
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import type { ThermalResult } from "./thermal-result";

const refuse = (): never => {
  throw new Error("thermal scenarios are not supported yet");
};

export const thermalKind: ScenarioKind<ThermalResult> = {
  solve: refuse,
  field: refuse,
  explain: refuse,
  charts: refuse,
};
