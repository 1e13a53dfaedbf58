import { crossingOf, type Segment } from "@/core/geometry/segments";
import type { Point } from "@/core/geometry/types";
import type { FluxAt } from "../flux-kernel";
import { sampleAt, type Sample } from "./quadtree";

/** m: where the flux jumps, as at a wall, the crossing is this close to the jump, on the zone's side. */
const BRACKET = 1e-3;
/** A share of the level: about a millimetre at 100 m. */
const CLOSE_ENOUGH = 2e-5;
/** A smooth flux is solved by then; what is left is a jump, which only halving finds. */
const SECANT_STEPS = 7;

/** Narrows the search to one side of each wall or edge on the way, or to the jump itself. Edges of cells are upright or level. */
function skipJumps(fluxAt: FluxAt, level: number, inside: Sample, outside: Sample, jumps: Segment[]): [Sample, Sample] {
  const east = 0.4 * BRACKET * Math.sign(outside.x - inside.x);
  const north = 0.4 * BRACKET * Math.sign(outside.y - inside.y);
  for (const jump of jumps) {
    const point = crossingOf(
      [
        [inside.x, inside.y],
        [outside.x, outside.y],
      ],
      jump,
    );
    if (!point || Math.abs(point[0] - inside.x + point[1] - inside.y) < BRACKET) continue;
    const before = sampleAt(fluxAt, point[0] - east, point[1] - north);
    if (before.flux < level) {
      outside = before;
      continue;
    }
    const after = sampleAt(fluxAt, point[0] + east, point[1] + north);
    if (after.flux < level) return [before, after];
    if (Math.abs(point[0] - outside.x + point[1] - outside.y) > BRACKET) inside = after;
  }
  return [inside, outside];
}

/** Where the flux passes `level` between two samples, of which one reaches it. It may jump only across `jumps` and circles. */
export function solveCrossing(fluxAt: FluxAt, level: number, from: Sample, to: Sample, jumps: Segment[]): Point {
  const [inside, outside] =
    from.flux > to.flux ? skipJumps(fluxAt, level, from, to, jumps) : skipJumps(fluxAt, level, to, from, jumps);
  // The Illinois method.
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
