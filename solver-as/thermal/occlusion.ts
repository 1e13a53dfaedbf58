import { mulAdd } from "../simd/arithmetic";
import { splatX, splatY } from "../simd/lanes";
import { List } from "./list";
import { Face } from "./scene";

const BINS = 256;
const BINS_PER_BEARING: f64 = BINS / 4;
/** A row has room for one more side than there are bins, and for a vector that starts at the last. */
const ROW_BYTES = 4 * (BINS + 8);
/** For each bin of bearings: the direction of its first side, then the slope and the nearness of its highest screen. */
const TABLE = memory.data(4 * ROW_BYTES, 16);
const UY = ROW_BYTES;
const SLOPE = 2 * ROW_BYTES;
const NEARNESS = 3 * ROW_BYTES;
/** A share of a face's greatest nearness: more than float32 rounds any of them by. */
const ROUNDING: f32 = 1e-5;

for (let side = 0; side <= BINS; side++) {
  const bearing = side / BINS_PER_BEARING;
  const ux = abs(bearing - 2) - 1;
  store<f32>(TABLE + 4 * side, f32(ux));
  store<f32>(TABLE + 4 * side, f32(copysign(1 - abs(ux), 2 - bearing)), UY);
}

/** Along four sides of bins in a row. */
function nearnessesAt(q: v128, bins: usize): v128 {
  return mulAdd(splatX(q), v128.load(bins), f32x4.mul(splatY(q), v128.load(bins, UY)));
}

function marginOf(q: v128): v128 {
  return f32x4.mul(f32x4.add(f32x4.abs(splatX(q)), f32x4.abs(splatY(q))), f32x4.splat(ROUNDING));
}

function firstLanes(count: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count));
}

/** Notes the face in those of these bins over which it is the highest. It must span them whole. */
function note(face: Face, first: i32, end: i32): void {
  const q = f32x4.demote_f64x2_zero(face.q);
  const top = f32x4.splat(f32(face.top));
  const margin = inline.always(marginOf(q));
  for (let index = first; index < end; index += 4) {
    const bins = TABLE + 4 * index;
    const from = inline.always(nearnessesAt(q, bins));
    const to = inline.always(nearnessesAt(q, bins + 4));
    const farthest = f32x4.sub(f32x4.pmin(from, to), margin);
    const slope = f32x4.pmin(f32x4.mul(top, farthest), f32x4.mul(top, f32x4.add(f32x4.pmax(from, to), margin)));
    const isHigher = v128.and(f32x4.gt(slope, v128.load(bins, SLOPE)), firstLanes(end - index));
    v128.store(bins, v128.bitselect(slope, v128.load(bins, SLOPE), isHigher), SLOPE);
    v128.store(bins, v128.bitselect(farthest, v128.load(bins, NEARNESS), isHigher), NEARNESS);
  }
}

function isHiddenIn(face: Face, first: i32, end: i32): bool {
  const q = f32x4.demote_f64x2_zero(face.q);
  const top = f32x4.splat(f32(face.top));
  const margin = inline.always(marginOf(q));
  for (let index = first; index < end; index += 4) {
    const bins = TABLE + 4 * index;
    const from = inline.always(nearnessesAt(q, bins));
    const to = inline.always(nearnessesAt(q, bins + 4));
    const nearest = f32x4.add(f32x4.pmax(from, to), margin);
    const slope = f32x4.pmax(f32x4.mul(top, nearest), f32x4.mul(top, f32x4.sub(f32x4.pmin(from, to), margin)));
    const shows = v128.or(f32x4.ge(nearest, v128.load(bins, NEARNESS)), f32x4.gt(slope, v128.load(bins, SLOPE)));
    if (v128.any_true(v128.and(shows, firstLanes(end - index)))) return false;
  }
  return true;
}

function binOf(bearing: f64): i32 {
  return min(i32(bearing * BINS_PER_BEARING), BINS - 1);
}

function isHidden(face: Face): bool {
  const first = binOf(face.opening.bearing);
  const end = binOf(face.closing.bearing) + 1;
  return first < end ? isHiddenIn(face, first, end) : isHiddenIn(face, first, BINS) && isHiddenIn(face, 0, end);
}

/** Drops the faces that surely lie behind and under nearer ones. It changes no flux, and pays only on a crowded site. */
export function dropHidden(faces: List<Face>): void {
  for (let index = 0; index < BINS; index += 4) v128.store(TABLE + 4 * index, f32x4.splat(-Infinity), SLOPE);
  for (let i = 0; i < faces.length; i++) {
    const face = faces.at(i);
    const first = binOf(face.opening.bearing) + 1;
    const end = binOf(face.closing.bearing);
    if (first < end) note(face, first, end);
    if (face.opening.bearing <= face.closing.bearing) continue;
    note(face, first, BINS);
    note(face, 0, end);
  }
  let kept = 0;
  for (let i = 0; i < faces.length; i++) {
    const face = faces.at(i);
    // The outline of a top that is seen from above must stay whole.
    if ((face.flame && face.top < 0) || !isHidden(face)) faces.put(kept++, face);
  }
  faces.length = kept;
}
