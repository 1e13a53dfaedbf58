import type { Language } from "@/core/i18n/translate";
import type { Footprint, Study } from "../types";
import { addEntity, type Addition } from "./add-entity";
import { addScenario } from "./add-scenario";
import { starterInventory } from "./starter-stock";

/** A fire with a provisional stock. The study's first also gets a thermal scenario, so that its flux shows at once. */
export function addFire(study: Study, footprint: Footprint, language: Language): Addition {
  const { edits, added } = addEntity(study, "fires", { footprint, inventory: starterInventory(language) }, language);
  if (Object.values(study.scenarios).some(({ kind }) => kind === "thermal")) return { edits, added };
  return { edits: [...edits, ...addScenario(study, "thermal", [added[0]!.id], language).edits], added };
}
