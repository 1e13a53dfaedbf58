import { emptyStudyFile } from "@/core/study/empty-study";
import { parseStudy } from "@/core/study/parse-study";

export const fileOf = (parts = {}) => ({ ...emptyStudyFile("Test"), ...parts });
export const studyOf = (parts = {}) => parseStudy(fileOf(parts));

export const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

export const WOOD = { name: "Wood", formula: "C6H10O5", mass: 500, burningRate: 0.015, heatOfCombustion: 17 };
export const F3 = { stability: "F", windSpeed: 3, windFrom: 270, temperature: 15 };
export const D5 = { stability: "D", windSpeed: 5, windFrom: 270, temperature: 20 };
