import { releaseKind } from "@/core/release/release-kind";
import { smokeKind } from "@/core/smoke/smoke-kind";
import { lookup } from "@/core/study/lookup";
import type { Scenario, Study } from "@/core/study/types";
import { thermalKind } from "@/core/thermal/thermal-kind";
import { errorFinding, SolveError } from "./findings";
import { solveMessages } from "./messages";
import type { ScenarioResult } from "./results";
import type { ScenarioKind } from "./scenario-kind";

const SCENARIO_KINDS: Record<Scenario["kind"], ScenarioKind<ScenarioResult>> = {
  thermal: thermalKind,
  smoke: smokeKind,
  release: releaseKind,
};

export function kindOf(study: Study, id: string): ScenarioKind<ScenarioResult> {
  const scenario = lookup(study.scenarios, id);
  if (scenario) return SCENARIO_KINDS[scenario.kind];
  const known = Object.keys(study.scenarios).join(", ") || "–";
  throw new SolveError([errorFinding("missing-reference", "scenarios", solveMessages.unknownScenario, { id, known })]);
}
