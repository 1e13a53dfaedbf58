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

  /** The next tile to the east keeps the samples of the side that they share. */
  moveTo(x: f64, y: f64, out: usize, outLine: i32, isNextEast: bool): void {
    this.x = x;
    this.y = y;
    this.out = out;
    this.outLine = outLine;
    for (let row = 0; row <= TILE; row++) {
      const shared = load<f32>(sampleAddress(TILE, row));
      memory.fill(sampleAddress(0, row), 0xbf, LINE_BYTES);
      if (isNextEast) store<f32>(sampleAddress(0, row), shared);
    }
  }

  private sample(column: i32, row: i32): f32 {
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

  /** Solves a block's 3 × 3 samples. */
  sampleBlock(column: i32, row: i32, size: i32): void {
    const half = size / 2;
    for (let j = 0; j <= size; j += half) for (let i = 0; i <= size; i += half) this.sample(column + i, row + j);
  }

  /** By how much those samples miss the block's cell (i, j), as a share of its flux plus 1 kW/m². */
  missAt(column: i32, row: i32, size: i32, i: i32, j: i32): f32 {
    const flux = this.sample(column + i, row + j);
    const half = size / 2;
    const across = f32x4.splat(f32(i) / f32(size));
    const south = alongRow(column, row, half, across);
    const middle = alongRow(column, row + half, half, across);
    const north = alongRow(column, row + size, half, across);
    const foretold = f32x4.extract_lane(parabola(south, middle, north, f32x4.splat(f32(j) / f32(size))), 0);
    return abs(flux - foretold) / (flux + 1);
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
