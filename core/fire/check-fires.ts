// PLACEHOLDER
import type { StudyChecks } from "@/core/solve/assemble-solution";
import type { Study } from "@/core/study/types";

export const checkFires = (_study: Study): StudyChecks => ({ fires: {}, findings: [] });
