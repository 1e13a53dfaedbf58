import type { Field, FieldScale } from "@/core/solve/field";
import { THERMAL_THRESHOLDS } from "@/core/solve/zones";
import { fillFluxRows, fluxMeter } from "./flux-kernel";
import type { ThermalScene } from "./thermal-scene";

const FLUX_SCALE: FieldScale = {
  quantity: "flux",
  unit: "kW/m²",
  marks: THERMAL_THRESHOLDS.map((threshold) => ({ threshold, value: Number(threshold) })),
};

export const fluxField = (scene: ThermalScene): Field => ({
  scale: FLUX_SCALE,
  valueAt: fluxMeter(scene),
  fillRows: (...rows) => fillFluxRows(scene, ...rows),
});
