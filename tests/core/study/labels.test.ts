import { expect, it } from "vitest";
import { studyJsonSchema } from "@/core/study/json-schema";
import { fieldSchema } from "@/core/study/labels/field-schema";
import { collectionLabel, fieldLabel, fieldUnit, optionLabel } from "@/core/study/labels/labels";
import { COLLECTIONS, SINGLETONS } from "@/core/study/schema/study";

function pathsIn(node, path) {
  const forms = node.anyOf ?? node.oneOf;
  if (forms) return forms.flatMap((form) => pathsIn(form, path));
  const named = Object.entries(node.properties ?? {}).flatMap(([key, child]) => [
    [...path, key],
    ...pathsIn(child, [...path, key]),
  ]);
  const item = node.items ?? node.additionalProperties;
  return [...named, ...(item ? pathsIn(item, [...path, "0"]) : [])];
}

const { properties } = studyJsonSchema();
const PATHS = [...COLLECTIONS, ...SINGLETONS].flatMap((root) => pathsIn(properties[root], [root]));
/** Symbols, which read the same in both languages. */
const SYMBOL = /^([A-E]|ppm)$/;

it("has a label for every field of the schema, in both languages", () => {
  expect(PATHS.length).toBeGreaterThan(100);
  const unlabelled = PATHS.filter((path) => ["en", "fr"].some((language) => /^[a-z]/.test(fieldLabel(path, language))));
  expect(unlabelled).toEqual([]);
  expect(COLLECTIONS.filter((name) => collectionLabel(name, "fr") === name)).toEqual([]);
});

it("has a label for every choice of the schema", () => {
  const unlabelled = PATHS.flatMap((path) =>
    fieldSchema(path).options.filter((option) => !SYMBOL.test(option) && optionLabel(path, option, "fr") === option),
  );
  expect(unlabelled).toEqual([]);
});

it.each([
  ["walls.north.height", "Hauteur", "m"],
  ["walls.height.path.0.1", "Tracé", "m"],
  ["fires.constructor.inventory.name.mass", "Masse", "t"],
  ["fires.a.emissivePower", "Pouvoir émissif", "kW/m²"],
  ["fires.a.emissivePower.temperature", "Température de flamme", "K"],
  ["releases.a.mass", "Masse rejetée", "kg"],
  ["causes.a.frequency", "Fréquence", "/an"],
  ["scenarios.a.fires", "Foyers en feu", undefined],
])("names %s and gives its unit", (path, label, unit) => {
  expect([fieldLabel(path.split("."), "fr"), fieldUnit(path.split("."), "fr")]).toEqual([label, unit]);
});
