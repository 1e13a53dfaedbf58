import { first, pairSum } from "../simd/pairs";
import { List } from "./list";
import { Face } from "./scene";

const BINS = 256;
const BINS_PER_BEARING: f64 = BINS / 4;
/** For each bin of bearings: the direction of its first side, then the slope and the nearness of its highest screen. */
const TABLE = memory.data(32 * (BINS + 1), 16);
const SLOPE = 16;
const NEARNESS = 24;

for (let side = 0; side <= BINS; side++) {
  const bearing = side / BINS_PER_BEARING;
  const ux = abs(bearing - 2) - 1;
  store<f64>(TABLE + 32 * side, ux);
  store<f64>(TABLE + 32 * side, copysign(1 - abs(ux), 2 - bearing), 8);
}

function binAt(index: i32): usize {
  return TABLE + 32 * (index & (BINS - 1));
}

function nearnessAt(face: Face, bin: usize): f64 {
  return first(pairSum(f64x2.mul(face.q, v128.load(bin))));
}

/** In bins, past a whole turn if the face spans the start. */
function endOf(face: Face): f64 {
  return (face.closing.bearing + (face.closing.bearing < face.opening.bearing ? 4 : 0)) * BINS_PER_BEARING;
}

/** Notes the face in each bin that it spans whole, and over which it is the highest. */
function note(face: Face): void {
  const end = i32(endOf(face));
  let index = i32(face.opening.bearing * BINS_PER_BEARING) + 1;
  for (let from = nearnessAt(face, binAt(index)); index < end; index++) {
    const bin = binAt(index);
    const to = nearnessAt(face, binAt(index + 1));
    const farthest = from < to ? from : to;
    const slope = face.top * (face.top > 0 ? farthest : from + to - farthest);
    if (slope > load<f64>(bin, SLOPE)) {
      store<f64>(bin, slope, SLOPE);
      store<f64>(bin, farthest, NEARNESS);
    }
    from = to;
  }
}

function isHidden(face: Face): bool {
  const end = i32(endOf(face));
  let index = i32(face.opening.bearing * BINS_PER_BEARING);
  for (let from = nearnessAt(face, binAt(index)); index <= end; index++) {
    const bin = binAt(index);
    const to = nearnessAt(face, binAt(index + 1));
    if (from >= load<f64>(bin, NEARNESS) || to >= load<f64>(bin, NEARNESS)) return false;
    if (face.top * from > load<f64>(bin, SLOPE) || face.top * to > load<f64>(bin, SLOPE)) return false;
    from = to;
  }
  return true;
}

/** Drops the faces that surely lie behind and under nearer ones. It changes no flux, and pays only on a crowded site. */
export function dropHidden(faces: List<Face>): void {
  for (let index = 0; index < BINS; index++) store<f64>(binAt(index), -Infinity, SLOPE);
  for (let i = 0; i < faces.length; i++) note(faces.at(i));
  let kept = 0;
  for (let i = 0; i < faces.length; i++) {
    const face = faces.at(i);
    // The outline of a top that is seen from above must stay whole.
    if ((face.flame && face.top < 0) || !isHidden(face)) faces.put(kept++, face);
  }
  faces.length = kept;
}
