import type { Point } from "@/core/geometry/types";
import type { Language } from "@/core/i18n/translate";
import type { Study } from "../types";
import { addEntity, type Addition } from "./add-entity";
import { addScenario } from "./add-scenario";

const STARTER_LEAK = { massFractions: { NH3: 1 }, steps: [{ seconds: 600, rate: 1 }] };

/** A leak of ammonia to start from, and its scenario. */
export function addRelease(study: Study, position: Point, language: Language): Addition {
  const { edits, added } = addEntity(study, "releases", { position, ...STARTER_LEAK }, language);
  return { edits: [...edits, ...addScenario(study, "release", [added[0]!.id], language).edits], added };
}
