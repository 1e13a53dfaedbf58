import { mulAdd, scaled } from "../simd/arithmetic";
import { FluxMeter } from "./flux-meter";

/** Cells along a side of a tile: a power of two. */
export const TILE = 64;
const LINE_BYTES = 4 * (TILE + 4);
/** A tile's exact values, with one more row and column than it has cells. Negative until they are needed. */
const SAMPLES = memory.data(LINE_BYTES * (TILE + 1), 16);

function sampleAddress(column: i32, row: i32): usize {
  return SAMPLES + LINE_BYTES * row + 4 * column;
}

/** The parabola through three values that stand at 0, ½ and 1, at the share `t`. */
function parabola(first: v128, middle: v128, last: v128, t: v128): v128 {
  const bend = scaled(f32x4.sub(f32x4.add(first, last), f32x4.add(middle, middle)), 2);
  return mulAdd(mulAdd(bend, t, f32x4.sub(f32x4.sub(last, first), bend)), t, first);
}

/** A square of a grid, in which cells are either solved or interpolated between 3 × 3 solved ones. */
export class Tile {
  /** The centre of its first cell, m. */
  x: f64 = 0;
  y: f64 = 0;
  cellWidth: f64 = 0;
  cellHeight: f64 = 0;
  /** Where its first cell is written, and the bytes from one row to the next. */
  private out: usize = 0;
  private outLine: i32 = 0;

  constructor(private meter: FluxMeter) {}

  moveTo(x: f64, y: f64, out: usize, outLine: i32): void {
    this.x = x;
    this.y = y;
    this.out = out;
    this.outLine = outLine;
    memory.fill(SAMPLES, 0xbf, LINE_BYTES * (TILE + 1));
  }

  sample(column: i32, row: i32): f32 {
    const address = sampleAddress(column, row);
    if (load<f32>(address) < 0) {
      store<f32>(address, this.meter.at(this.x + column * this.cellWidth, this.y + row * this.cellHeight));
    }
    return load<f32>(address);
  }

  /** Solves every cell of a block of 4 × 4. */
  solveBlock(column: i32, row: i32): void {
    for (let j = row; j < row + 4; j++) {
      for (let i = column; i < column + 4; i++) store<f32>(this.out + this.outLine * j + 4 * i, this.sample(i, j));
    }
  }

  /** Fills a block from the samples at its corners, the middles of its sides and its centre. */
  interpolateBlock(column: i32, row: i32, size: i32): void {
    const half = size / 2;
    const step: f32 = 1 / f32(size);
    for (let i = 0; i < size; i += 4) {
      const across = scaled(f32x4.add(f32x4.splat(f32(i)), f32x4(0, 1, 2, 3)), step);
      const south = alongRow(column, row, half, across);
      const middle = alongRow(column, row + half, half, across);
      const north = alongRow(column, row + size, half, across);
      let address = this.out + this.outLine * row + 4 * (column + i);
      for (let j = 0; j < size; j++, address += this.outLine) {
        const flux = parabola(south, middle, north, f32x4.splat(f32(j) * step));
        v128.store(address, f32x4.pmax(flux, f32x4.splat(0)));
      }
    }
  }

  /** Whether a block's 3 × 3 samples foretell the 16 that lie between them. */
  isSmooth(column: i32, row: i32, size: i32, tolerance: f32): bool {
    const half = size / 2;
    const quarter = size / 4;
    for (let j = 0; j <= size; j += half) for (let i = 0; i <= size; i += half) this.sample(column + i, row + j);
    for (let j = 0; j <= 4; j++) {
      for (let i = 0; i <= 4; i++) {
        if (((i | j) & 1) == 0) continue;
        const across = f32x4.splat(f32(i) / 4);
        const south = alongRow(column, row, half, across);
        const middle = alongRow(column, row + half, half, across);
        const north = alongRow(column, row + size, half, across);
        const foretold = f32x4.extract_lane(parabola(south, middle, north, f32x4.splat(f32(j) / 4)), 0);
        const flux = this.sample(column + i * quarter, row + j * quarter);
        if (abs(flux - foretold) > tolerance * (flux + 1)) return false;
      }
    }
    return true;
  }
}

function alongRow(column: i32, row: i32, half: i32, across: v128): v128 {
  const first = sampleAddress(column, row);
  return parabola(
    v128.load32_splat(first),
    v128.load32_splat(first + 4 * half),
    v128.load32_splat(first + 8 * half),
    across,
  );
}
