import { distanceBetween } from "@/core/geometry/measure";
import type { Point } from "@/core/geometry/types";

/** A rectangle as it is typed. `length` is that of its first edge, and `rotation` that edge's angle from east. */
export interface RectangleFrame {
  centre: Point;
  length: number;
  width: number;
  /** Degrees, counter-clockwise. */
  rotation: number;
}

/** m. Corners are stored to the millimetre, so a turned rectangle is never exact. */
const TOLERANCE = 0.005;

const toCentimetre = (metres: number) => Math.round(metres * 100) / 100;

/** Undefined unless the four points are a rectangle's corners. */
export function frameOf(points: readonly Point[]): RectangleFrame | undefined {
  if (points.length !== 4) return undefined;
  const [a, b, c, d] = points as [Point, Point, Point, Point];
  const centre: Point = [(a[0] + c[0]) / 2, (a[1] + c[1]) / 2];
  const isParallelogram = distanceBetween(centre, [(b[0] + d[0]) / 2, (b[1] + d[1]) / 2]) < TOLERANCE;
  if (!isParallelogram || Math.abs(distanceBetween(a, c) - distanceBetween(b, d)) > TOLERANCE) return undefined;
  const rotation = toCentimetre((Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI) + 0;
  return { centre, length: toCentimetre(distanceBetween(a, b)), width: toCentimetre(distanceBetween(b, c)), rotation };
}

/** Stretches one side, keeping the first corner and the directions of the edges. */
export function withSide(points: readonly Point[], side: "length" | "width", metres: number): Point[] {
  const [a, b, , d] = points as [Point, Point, Point, Point];
  const end = side === "length" ? b : d;
  const growth = metres / distanceBetween(a, end) - 1;
  const moved = side === "length" ? [1, 2] : [2, 3];
  return points.map(([x, y], index) =>
    moved.includes(index) ? [x + growth * (end[0] - a[0]), y + growth * (end[1] - a[1])] : [x, y],
  );
}
