import { laneSum } from "./lanes";

/** a b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

/** a b − c d */
export function mulDiff(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, b), f32x4.mul(c, d));
}

/** The dot products of four pairs of vectors, one pair to a lane. */
export function dots(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz));
}

/** Of one vector held as (x, y, z, 0). */
export function lengthOf(v: v128): f32 {
  return sqrt(f32x4.extract_lane(laneSum(f32x4.mul(v, v)), 0));
}

export function scaled(v: v128, factor: f32): v128 {
  return f32x4.mul(v, f32x4.splat(factor));
}
