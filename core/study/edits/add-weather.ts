import type { Language } from "@/core/i18n/translate";
import type { Study } from "../types";
import { addEntity, type Addition } from "./add-entity";
import { claimName, namesIn } from "./free-name";

export const STANDARD_WEATHERS = {
  F3: { stability: "F", windSpeed: 3, windFrom: 270, temperature: 15 },
  D5: { stability: "D", windSpeed: 5, windFrom: 270, temperature: 20 },
} as const;

export type StandardWeather = keyof typeof STANDARD_WEATHERS;

export function addWeather(study: Study, preset: StandardWeather, language: Language): Addition {
  const name = claimName(namesIn(study, "weathers"), preset);
  return addEntity(study, "weathers", { ...STANDARD_WEATHERS[preset], name }, language);
}
