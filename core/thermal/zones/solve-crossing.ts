import type { Point } from "@/core/geometry/types";
import type { FluxAt } from "../flux-kernel";
import type { Sample } from "./quadtree";

/** m: where the flux jumps, as at a wall, the crossing is this close to the jump, on the zone's side. */
const BRACKET = 5e-4;
/** A share of the level: about a millimetre at 100 m. */
const CLOSE_ENOUGH = 2e-5;
/** A smooth flux is solved by then; what is left is a jump, which only halving finds. */
const SECANT_STEPS = 7;

/** Where the flux passes `level` between a sample that reaches it and one that does not (the Illinois method). */
export function solveCrossing(fluxAt: FluxAt, level: number, inside: Sample, outside: Sample): Point {
  const dx = outside.x - inside.x;
  const dy = outside.y - inside.y;
  const length = Math.sqrt(dx * dx + dy * dy);
  let low = 0;
  let high = 1;
  let lowExcess = inside.flux - level;
  let highExcess = outside.flux - level;
  let wasInside: boolean | undefined;
  for (let step = 0; (high - low) * length > BRACKET; step++) {
    const share = low + (high - low) * (step < SECANT_STEPS ? lowExcess / (lowExcess - highExcess) : 0.5);
    const excess = fluxAt(inside.x + share * dx, inside.y + share * dy) - level;
    // Inside a flame whose Φ₀ is the level itself, the excess is 0 everywhere and marks no crossing.
    if (excess !== 0 && Math.abs(excess) < CLOSE_ENOUGH * level) return [inside.x + share * dx, inside.y + share * dy];
    const isInside = excess >= 0;
    if (isInside) {
      low = share;
      lowExcess = excess;
      if (wasInside === true) highExcess /= 2;
    } else {
      high = share;
      highExcess = excess;
      if (wasInside === false) lowExcess /= 2;
    }
    wasInside = isInside;
  }
  return [inside.x + low * dx, inside.y + low * dy];
}
