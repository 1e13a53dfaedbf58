import { expect, test } from "vitest";
import { releaseStudy, solved, steady } from "../support/toxic";

const TOLERANCE = 0.03;
/** m, all beyond the final rise. */
const DISTANCES = [2000, 3000, 5000];

/**
 * SCREEN3 version 13043 (US EPA), urban, 100 g/s at 293 K: a stack, then a 42 MW flare.
 * Source height m, convective MW, class, wind m/s, and mg/m³ on the ground at DISTANCES.
 */
const RUNS = [
  [30, 3.28034, "D", 5, [0.08687, 0.0477, 0.02334]],
  [30, 3.28034, "D", 10, [0.04466, 0.0242, 0.01175]],
  [30, 3.28034, "E", 3, [0.323, 0.2328, 0.1427]],
  [30, 3.28034, "F", 3, [0.3644, 0.2511, 0.149]],
  [30, 3.28034, "F", 1.5, [0.6244, 0.4555, 0.2819]],
  [20.115, 18.84125, "D", 5, [0.07639, 0.04661, 0.02432]],
  [20.115, 18.84125, "D", 10, [0.0463, 0.02585, 0.01278]],
  [20.115, 18.84125, "E", 3, [0.2048, 0.1794, 0.1287]],
  [20.115, 18.84125, "F", 3, [0.271, 0.2163, 0.1437]],
  [20.115, 18.84125, "F", 1.5, [0.3789, 0.3403, 0.2493]],
];

test.each(RUNS)("SCREEN3: %d m, %d MW, %s%d", (height, heat, stability, windSpeed, concentrations) => {
  const study = releaseStudy(
    { ...steady(3600, 0.1), height, heat },
    {
      weather: { stability, windSpeed, temperature: 19.85, terrain: "urban" },
      scenario: { targetHeight: 0 },
      receptors: Object.fromEntries(DISTANCES.map((x) => [x, { position: [x, 0] }])),
    },
  );
  const { receptors } = solved(study);
  DISTANCES.forEach((x, i) =>
    expect(Math.abs(receptors[x].concentration / concentrations[i] - 1)).toBeLessThan(TOLERANCE),
  );
});
