import { expect, test } from "vitest";
import { fluxOf, tank, thermalSite } from "../support/thermal-sites";

/** The table's last digit, and half a percent. */
const tolerance = (printed) => 1 + 0.005 * printed;

/** From the axis, in radii. */
const DISTANCES = [1.1, 1.2, 1.3, 1.4, 1.5, 2, 3, 4, 5, 10, 20];

/**
 * TNO, Methods for the calculation of physical effects (Yellow Book, CPR 14E), table 6.A.1, from a transcription:
 * view factors × 1000 of an upright cylinder for a target on the ground. Facing, height in radii, then by distance.
 */
const VIEW_FACTORS = [
  ["horizontal", 0.1, [132, 44, null, null, 6, 1, null, null, null, null, null]],
  ["horizontal", 0.2, [null, 120, 65, 38, null, null, null, null, null, null, null]],
  ["horizontal", 0.5, [332, null, null, 130, 97, 27, 5, 1, null, null, null]],
  ["horizontal", 1, [null, 291, 242, null, null, null, null, null, 3, null, null]],
  ["horizontal", 2, [360, null, null, 238, 212, 126, 50, 22, null, null, null]],
  ["horizontal", 3, [null, 310, 274, null, null, null, null, null, 21, 3, null]],
  ["horizontal", 5, [362, null, null, 250, 228, 158, 91, 57, null, null, null]],
  ["horizontal", 6, [null, 312, 278, null, null, null, null, null, 43, 9, 1]],
  ["horizontal", 10, [363, null, null, 252, 231, 164, 103, 73, null, null, null]],
  ["horizontal", 20, [null, 314, 279, null, null, null, null, null, 61, 26, 8]],
  ["max", 0.1, [356, null, null, null, 72, 28, null, null, null, null, null]],
  ["max", 0.2, [null, 331, 236, null, null, null, null, null, null, 1, null]],
  ["max", 0.5, [559, null, null, 323, 271, 129, 48, 24, null, 3, null]],
  ["max", 1, [null, 505, 448, null, null, null, null, null, 29, 6, 1]],
  ["max", 2, [580, null, null, 427, 392, 267, 141, 83, null, null, 3]],
  ["max", 3, [null, 519, 472, null, null, null, null, null, 73, 19, 4]],
  ["max", 5, [581, null, null, 436, 404, 294, 185, 129, null, null, null]],
  ["max", 6, [null, 521, 474, null, null, null, null, null, 100, 34, 9]],
  ["max", 10, [581, null, null, 437, 405, 299, 195, 143, null, null, null]],
  ["max", 20, [null, 521, 475, null, null, null, null, null, 117, 55, 22]],
  ["vertical", 0.1, [null, null, 130, 94, null, null, 9, 5, 3, null, null]],
  ["vertical", 0.2, [415, null, null, null, 135, 56, 19, 10, 6, null, null]],
  ["vertical", 0.5, [null, 397, 344, null, null, null, null, null, 15, null, null]],
  ["vertical", 1, [453, null, null, 342, 312, 194, 86, 47, null, null, null]],
  ["vertical", 2, [null, 416, 383, null, null, null, null, null, 53, 13, null]],
  ["vertical", 3, [454, null, null, 356, 332, 245, 150, 100, null, null, null]],
  ["vertical", 5, [null, 416, 384, null, null, null, null, null, 86, 29, 7]],
  ["vertical", 6, [454, null, null, 357, 333, 249, 163, 119, null, null, null]],
  ["vertical", 10, [null, 416, 384, null, null, null, null, null, 97, 42, 14]],
  ["vertical", 20, [455, null, null, 357, 333, 250, 167, 125, null, null, null]],
];

test.each(VIEW_FACTORS)("Yellow Book: a %s target before a cylinder %d radii high", (targetFacing, height, row) => {
  const fires = { cylinder: tank([0, 0], 20, 10 * height, { emissivePower: 1000 }) };
  const fluxAt = fluxOf(thermalSite(fires, {}, { targetFacing, targetHeight: 0, transmissivity: "none" }));
  row.forEach((printed, i) => {
    if (printed !== null) expect(Math.abs(fluxAt(10 * DISTANCES[i], 0) - printed)).toBeLessThan(tolerance(printed));
  });
});
