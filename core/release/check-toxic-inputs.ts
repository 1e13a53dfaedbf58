// PLACEHOLDER
import type { Finding } from "@/core/solve/findings";
import type { Study } from "@/core/study/types";

export const checkToxicInputs = (_study: Study): Finding[] => [];
