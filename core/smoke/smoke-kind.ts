import { toxicCharts } from "@/core/dispersion/charts/toxic-charts";
import { solveToxic } from "@/core/dispersion/solve-toxic";
import { byLevel } from "@/core/dispersion/solve-weather";
import { toxicField } from "@/core/dispersion/toxic-field";
import type { SmokeResult } from "@/core/dispersion/toxic-result";
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import { determinedLevels } from "@/core/toxicity/criteria";
import { explainSmoke } from "./explain-smoke";
import { smokeModel } from "./smoke-model";

export const smokeKind: ScenarioKind<SmokeResult> = {
  solve(study, id) {
    const model = smokeModel(study, id);
    const { criteria, scenario } = model;
    const { position, ...source } = model.smoke;
    const thresholds = byLevel(
      determinedLevels(criteria).map((level) => [level, criteria[level]!.thresholdAt(scenario.exposureMinutes)]),
    );
    const { weathers, zones, findings } = solveToxic(model);
    return { result: { kind: "smoke", position, source, thresholds, weathers }, zones, findings };
  },
  field: (study, request) => toxicField(smokeModel(study, request.scenario), request),
  explain: (study, id, language) => explainSmoke(smokeModel(study, id), language),
  charts: (study, request, language) => toxicCharts(smokeModel(study, request.scenario), request.weather, language),
};
