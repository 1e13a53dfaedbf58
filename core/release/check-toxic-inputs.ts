import { calmWindFaults } from "@/core/dispersion/toxic-model";
import { implausibleHeatFindings } from "@/core/smoke/implausible-heat";
import type { Finding } from "@/core/solve/findings";
import type { Study } from "@/core/study/types";
import { unitMismatchFindings } from "@/core/toxicity/unit-mismatch";
import { releaseFaults } from "./release-model";

/** What is wrong with weathers, releases, substances and formulas, whether or not a scenario uses them. */
export const checkToxicInputs = (study: Study): Finding[] => [
  ...Object.keys(study.weathers).flatMap((id) => calmWindFaults(study, id)),
  ...Object.keys(study.releases).flatMap((id) => releaseFaults(study, id)),
  ...Object.entries(study.substances).flatMap(([id, substance]) => unitMismatchFindings(id, substance)),
  ...Object.keys(study.fires).flatMap((id) => implausibleHeatFindings(study, id)),
];
