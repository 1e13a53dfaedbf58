import { expect, test } from "vitest";
import { gas, releaseStudy, solved, steady } from "../support/toxic";

/** Its wind profile is not ours. */
const TOLERANCE = 0.12;

/**
 * ALOHA 5.4.7 (NOAA and US EPA), Gaussian model, as recorded by the HAZEL project.
 * kg/s, s, source height m, class, wind m/s, °C, mixing height m, g/mol, level mg/m³, distance m.
 */
const RUNS = [
  [0.00166667, 3600, 0, "F", 1.5, 10, null, 17.03, 732.9606, 35],
  [0.00166667, 3600, 0, "F", 1.5, 10, null, 17.03, 7.3296, 373],
  [0.00166667, 3600, 0, "D", 5, 15, null, 17.03, 7.2024, 64],
  [0.00166667, 300, 0, "F", 1.5, 10, null, 17.03, 73.2961, 113],
  [0.00166667, 3600, 0, "A", 3, 20, null, 17.03, 7.0796, 26],
  [0.465, 3600, 0, "D", 5, 15, null, 32.04, 135.5054, 262],
  [1, 3600, 0, "D", 5, 15, null, 17.03, 72.0242, 570],
  [1, 3600, 0, "D", 5, 15, null, 17.03, 7.2024, 2300],
  [1, 3600, 0, "E", 5, 15, null, 17.03, 21.6073, 2000],
  [1, 3600, 0, "E", 5, 15, 50, 17.03, 72.0242, 962],
  [1, 3600, 0, "E", 5, 15, 50, 17.03, 7.2024, 6700],
  [1, 3600, 0, "E", 5, 15, 100, 17.03, 21.6073, 2000],
  [1, 3600, 10, "D", 5, 15, null, 17.03, 72.0242, 470],
  [1, 3600, 10, "D", 5, 15, null, 17.03, 7.2024, 2000],
  [1, 3600, 30, "D", 5, 15, null, 17.03, 21.6073, 641],
];

test.each(RUNS)(
  "ALOHA: %d kg/s for %d s at %d m, %s%d (%#)",
  (rate, seconds, height, stability, windSpeed, temperature, lid, molarMass, level, distance) => {
    const study = releaseStudy(
      { ...steady(seconds, rate), height, massFractions: { x: 1 } },
      {
        substances: { x: gas({ SEI: { 1: level, 120: level } }, { molarMass }) },
        weather: { stability, windSpeed, temperature, mixingHeight: lid ?? undefined },
        scenario: { targetHeight: 0, averagingSeconds: 600 },
      },
    );
    expect(Math.abs(solved(study).zones.SEI.distance / distance - 1)).toBeLessThan(TOLERANCE);
  },
);
