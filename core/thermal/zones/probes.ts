import { distanceBetween } from "@/core/geometry/measure";
import { circleRing } from "@/core/geometry/rings";
import { pointAlong } from "@/core/geometry/segments";
import type { Point } from "@/core/geometry/types";
import type { FluxAt } from "../flux-kernel";
import { sampleAt, type Sample } from "./quadtree";

/** A face or one side of a wall, with the open ground on its right to `depth` m. */
export interface Front {
  from: Point;
  to: Point;
  depth: number;
}

/** m */
const FIRST_OFFSET = 0.04;
const nextOffset = (offset: number) => 0.4 + 1.8 * offset;
/** m between the lines of probes, unless that would make more of them than the most. */
const LINE_SPACING = 8;
const MOST_LINES = 25;
/** m round a corner, where a beam through a gap begins. */
const CORNER_RADII = [0.12, 0.8];
/** A summit between probes is taken to be no more than this many times higher than they are. */
const HIDDEN_RISE = 1.5;
const MOST_CLIMBING_STEPS = 60;
const COMPASS = circleRing([0, 0], 1, 8);

/** From a sample a little under a level, walks uphill until the level is reached or the summit falls short of it. */
function climb(fluxAt: FluxAt, levels: number[], start: Sample, stride: number): Sample[] {
  const level = levels.findLast((level) => level > start.flux && level < HIDDEN_RISE * start.flux);
  if (level === undefined) return [];
  let best = start;
  for (let steps = 0; steps < MOST_CLIMBING_STEPS && best.flux < level && stride > FIRST_OFFSET; steps++) {
    const { x, y, flux } = best;
    let lowest = flux;
    for (const [east, north] of COMPASS) {
      const sample = sampleAt(fluxAt, x + stride * east, y + stride * north);
      lowest = Math.min(lowest, sample.flux);
      // A leap has gone through a wall or into a flame, and off this hill.
      if (sample.flux > best.flux && sample.flux < HIDDEN_RISE * level) best = sample;
    }
    if (best.flux > flux) continue;
    if (flux + 2 * (flux - lowest) < level) break;
    stride /= 3;
  }
  return [best];
}

function probeLine(fluxAt: FluxAt, [x, y]: Point, [east, north]: Point, depth: number, faint: number): Sample[] {
  const line: Sample[] = [];
  for (let offset = FIRST_OFFSET; offset < depth; offset = nextOffset(offset)) {
    const sample = sampleAt(fluxAt, x + offset * east, y + offset * north);
    const hasFaded = sample.flux < faint && sample.flux < (line.at(-1)?.flux ?? 0) && offset > LINE_SPACING;
    line.push(sample);
    if (hasFaded) break;
  }
  return line;
}

/** Samples along the front's normals, ever wider apart, and at the summits between them. `levels` rise. */
export function probeFront(fluxAt: FluxAt, levels: number[], { from, to, depth }: Front): Sample[] {
  const length = distanceBetween(from, to);
  const normal: Point = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  // An odd count puts a line at the middle, where a symmetric zone is last to vanish.
  const count = Math.min(MOST_LINES, Math.ceil(length / LINE_SPACING) | 1);
  const lines = Array.from({ length: count }, (_, i) =>
    probeLine(fluxAt, pointAlong(from, to, (i + 0.5) / count), normal, depth, levels[0]! / HIDDEN_RISE),
  );
  const isAbove = (flux: number, line: Sample[] | undefined, j: number) =>
    !line || [line[j - 1], line[j], line[j + 1]].every((other) => !other || other.flux <= flux);
  const summits = lines.flatMap((line, i) =>
    line.flatMap((sample, j) => {
      const isSummit =
        isAbove(sample.flux, line, j) && isAbove(sample.flux, lines[i - 1], j) && isAbove(sample.flux, lines[i + 1], j);
      const next = line[j + 1] ?? sample;
      return isSummit
        ? climb(fluxAt, levels, sample, Math.max(1, Math.hypot(next.x - sample.x, next.y - sample.y) / 2))
        : [];
    }),
  );
  return [...lines.flat(), ...summits];
}

export const probeCorner = (fluxAt: FluxAt, [x, y]: Point): Sample[] =>
  CORNER_RADII.flatMap((radius) => circleRing([x, y], radius, 7).map((point) => sampleAt(fluxAt, ...point)));
