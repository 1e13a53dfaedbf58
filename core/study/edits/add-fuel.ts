import { fuelRow, type Fuel } from "@/core/fire/fuel-library";
import type { Language } from "@/core/i18n/translate";
import type { Study } from "../types";
import type { Edit } from "./edit";
import { newId } from "./new-id";
import { removeStarterStock, STARTER_MASS } from "./starter-stock";

/** The last edit is the new row. */
export const addFuel = (study: Study, fireId: string, fuel: Fuel, language: Language): Edit[] => [
  ...removeStarterStock(study, fireId),
  { path: ["fires", fireId, "inventory", newId("row")], value: fuelRow(fuel, STARTER_MASS, language) },
];
