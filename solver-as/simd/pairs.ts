// Two float64 to a vector.

export function first(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function second(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

export function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

/** The sum of the two, in both lanes. */
export function pairSum(pair: v128): v128 {
  return f64x2.add(pair, swapped(pair));
}

/** The first of each, then the second of each. */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** `share` is 0 at `from` and 1 at `to`. */
export function between(from: v128, to: v128, share: f64): v128 {
  return f64x2.add(from, f64x2.mul(f64x2.splat(share), f64x2.sub(to, from)));
}
