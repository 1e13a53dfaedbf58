import type { FieldScale } from "@/core/solve/field";
import type { ScenarioKind } from "@/core/solve/scenario-kind";
import { THERMAL_THRESHOLDS } from "@/core/solve/zones";
import { explainThermal } from "./explain-thermal";
import { faceCharts } from "./flux-charts";
import { fillFluxRows, fluxMeter } from "./flux-kernel";
import { solveThermal } from "./solve-thermal";
import type { ThermalResult } from "./thermal-result";
import { thermalScene } from "./thermal-scene";

const FLUX_SCALE: FieldScale = {
  quantity: "flux",
  unit: "kW/m²",
  marks: THERMAL_THRESHOLDS.map((threshold) => ({ threshold, value: Number(threshold) })),
};

export const thermalKind: ScenarioKind<ThermalResult> = {
  solve: solveThermal,
  field(study, { scenario }) {
    const scene = thermalScene(study, scenario);
    return { scale: FLUX_SCALE, valueAt: fluxMeter(scene), fillRows: (...rows) => fillFluxRows(scene, ...rows) };
  },
  explain: explainThermal,
  charts: (study, { scenario }, language) => faceCharts(study, scenario, language),
};
