import { fillRun, Slice } from "./slice";

const PAGE_BYTES: usize = 65536;
/** The last store of a run spans a whole vector. */
const VECTOR_BYTES: usize = 16;
/** m: stands in for a step of zero, along a row that lies straight along or across the wind. */
const LEAST_STEP: f64 = 1e-30;

/** Makes room for the slices and the cells, and returns its address. */
export function reserve(bytes: usize): usize {
  const start = (__heap_base + VECTOR_BYTES - 1) & ~(VECTOR_BYTES - 1);
  const missing = <i32>((start + bytes + VECTOR_BYTES) / PAGE_BYTES) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) abort();
  return start;
}

function nonZero(step: f64): f64 {
  return abs(step) < LEAST_STEP ? LEAST_STEP : step;
}

/** Walks the slices that a row crosses. Neighbours compute their shared edge alike, so no cell falls between them. */
function fillRow(
  slices: usize,
  sliceCount: i32,
  out: usize,
  columns: i32,
  x: f64,
  y: f64,
  stepX: f64,
  stepY: f64,
  ceiling: f32,
): void {
  const lastX = x + stepX * columns;
  const nearest = min(x, lastX);
  const farthest = max(x, lastX);
  for (let i = 0; i < sliceCount; i++) {
    const slice = changetype<Slice>(slices + i * offsetof<Slice>());
    if (slice.to < nearest) continue;
    if (slice.from > farthest) break;
    const atFrom = ceil((slice.from - x) / stepX);
    const atTo = ceil((slice.to - x) / stepX);
    const atRight = ceil((-slice.halfWidth - y) / stepY);
    const atLeft = ceil((slice.halfWidth - y) / stepY);
    const first = max(max(min(atFrom, atTo), min(atRight, atLeft)), 0);
    const end = min(min(max(atFrom, atTo), max(atRight, atLeft)), <f64>columns);
    if (first >= end) continue;
    fillRun(
      slice,
      out + <usize>first * 4,
      <i32>(end - first),
      x + first * stepX,
      y + first * stepY,
      stepX,
      stepY,
      ceiling,
    );
  }
}

/**
 * Fills `rows` × `columns` cells. (x, y) is the first cell's centre in the wind's frame, and the steps lead to the
 * next column and the next row. `ceiling` is log₂ of the greatest value.
 */
export function fillRows(
  slices: usize,
  sliceCount: i32,
  out: usize,
  columns: i32,
  rows: i32,
  x: f64,
  y: f64,
  columnStepX: f64,
  columnStepY: f64,
  rowStepX: f64,
  rowStepY: f64,
  ceiling: f32,
): void {
  const rowBytes = <usize>columns * 4;
  memory.fill(out, 0, rowBytes * rows);
  for (let row = 0; row < rows; row++) {
    fillRow(
      slices,
      sliceCount,
      out + rowBytes * row,
      columns,
      x + row * rowStepX,
      y + row * rowStepY,
      nonZero(columnStepX),
      nonZero(columnStepY),
      ceiling,
    );
  }
}
