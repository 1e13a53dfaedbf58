import { mulAdd } from "../simd/arithmetic";

/**
 * The constants are read from memory, because V8 builds a constant vector anew at every use. The first leaves the
 * nearest whole number in the lowest bits of a float to which it is added; the others are (ln 2)ᵏ / k!.
 */
const CONSTANTS = memory.data<f32>([12582912, 1, 0.693147181, 0.240226507, 0.0555041087, 0.0096181291]);

function constant(index: i32): v128 {
  return v128.load32_splat(CONSTANTS + 4 * index);
}

/** 2^x in four lanes, within 5·10⁻⁵, for x from −126 to 127. */
export function exp2(x: v128): v128 {
  const rounder = constant(0);
  const rounded = f32x4.add(x, rounder);
  const rest = f32x4.sub(x, f32x4.sub(rounded, rounder));
  const squared = f32x4.mul(rest, rest);
  const high = mulAdd(squared, constant(5), mulAdd(rest, constant(4), constant(3)));
  const series = mulAdd(squared, high, mulAdd(rest, constant(2), constant(1)));
  return i32x4.add(series, i32x4.shl(rounded, 23));
}
