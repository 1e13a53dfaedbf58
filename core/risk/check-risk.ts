// PLACEHOLDER
import type { Finding } from "@/core/solve/findings";
import type { EffectZone } from "@/core/solve/zones";
import type { Study } from "@/core/study/types";

export const checkRisk = (_study: Study, _zones: EffectZone[]): Finding[] => [];
