/** Adding it leaves the nearest whole number in a float's lowest bits. */
const ROUNDER: f32 = 12582912;

/** 2^x in four lanes, within 5·10⁻⁵, for x from −126 to 127. */
export function exp2(x: v128): v128 {
  const rounded = f32x4.add(x, f32x4.splat(ROUNDER));
  const rest = f32x4.sub(x, f32x4.sub(rounded, f32x4.splat(ROUNDER)));
  let series = f32x4.add(f32x4.mul(rest, f32x4.splat(0.0096181291)), f32x4.splat(0.0555041087));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(0.240226507));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(0.693147181));
  series = f32x4.add(f32x4.mul(rest, series), f32x4.splat(1));
  return i32x4.add(series, i32x4.shl(rounded, 23));
}
