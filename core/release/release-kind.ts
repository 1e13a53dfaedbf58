import { toxicCharts } from "@/core/dispersion/charts/toxic-charts";
import { solveToxic } from "@/core/dispersion/solve-toxic";
import { toxicField } from "@/core/dispersion/toxic-field";
import type { ReleaseResult } from "@/core/dispersion/toxic-result";
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import type { Criteria } from "@/core/toxicity/criteria";
import { explainRelease } from "./explain-release";
import { averagingFindings, denseGasFindings } from "./release-findings";
import { releaseModel } from "./release-model";

function haberResults(criteria: Criteria): ReleaseResult["haber"] {
  const laws = Object.entries(criteria).flatMap(([level, { doseLaw }]) => {
    const dose = doseLaw && Math.exp(doseLaw.logDose);
    // The dose of a nearly flat table is beyond any number that JSON can hold.
    return dose && Number.isFinite(dose) ? [[level, { n: doseLaw.n, dose }]] : [];
  });
  return Object.fromEntries(laws);
}

export const releaseKind: ScenarioKind<ReleaseResult> = {
  solve(study, id) {
    const model = releaseModel(study, id);
    const { method, source, criteria } = model;
    const { solutions, weathers, zones, findings } = solveToxic(model);
    const haber = method === "dose" && { haber: haberResults(criteria) };
    return {
      result: { kind: "release", position: source.position, method, ...haber, weathers },
      zones,
      findings: [...findings, ...denseGasFindings(model), ...averagingFindings(model, solutions)],
    };
  },
  field: (study, request) => toxicField(releaseModel(study, request.scenario), request),
  explain: (study, id, language) => explainRelease(releaseModel(study, id), language),
  charts: (study, request, language) => toxicCharts(releaseModel(study, request.scenario), request.weather, language),
};
