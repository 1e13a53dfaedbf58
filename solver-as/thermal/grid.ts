import { Box } from "./box";
import { Break, listBreaks } from "./breaks";
import { FluxMeter } from "./flux-meter";
import { Focus } from "./focus";
import { List } from "./list";
import { Scene } from "./scene";
import { Tile, TILE } from "./tile";

/** Cells: a smaller block has too few samples to repay the sorting out of what it can see. */
const LEAST_FOCUSED_SIZE = 32;
/** A block is split while a wall or an edge ends within this many of its sides, so that no beam slips between samples. */
const CLEARANCE: f64 = 0.5;
/** m */
const SAFETY: f64 = 1e-3;

/**
 * What a block's coarse interpolation may miss its check by, as a share of the flux plus 1 kW/m²; the block is then
 * filled twice as finely. The aim is 1 %, and the edge of a shadow has more room to hide in a large block.
 */
function toleranceOf(size: i32): f32 {
  return 0.003 + 0.024 / f32(size);
}

/** Fills a grid by splitting blocks until they are smooth: cells are solved one by one only where the flux is abrupt. */
export class GridFiller {
  private tile: Tile;
  private focus: Focus;
  /** The block last looked at. */
  private box: Box = new Box();
  /** A stack: all the scene's breaks, then those near each block on the way down to the current one. */
  private breaks: List<Break> = new List<Break>();
  private band: usize = 0;
  private bandBytes: i32 = 0;
  /** The cells of the current tile that are wanted. */
  private columns: i32 = 0;
  private firstRow: i32 = 0;
  private endRow: i32 = 0;

  constructor(scene: Scene, meter: FluxMeter) {
    this.focus = meter.focus;
    this.tile = new Tile(meter);
    listBreaks(scene, this.breaks);
  }

  /** One row of tiles, whose first cell has its centre at (x, y). Each row is padded to whole tiles. */
  fillBand(x: f64, y: f64, cellWidth: f64, cellHeight: f64, columns: i32, firstRow: i32, endRow: i32): usize {
    const lineBytes = 4 * TILE * ((columns + TILE - 1) / TILE);
    if (lineBytes * TILE > this.bandBytes) {
      this.bandBytes = lineBytes * TILE;
      this.band = heap.alloc(this.bandBytes);
    }
    this.tile.cellWidth = cellWidth;
    this.tile.cellHeight = cellHeight;
    this.firstRow = firstRow;
    this.endRow = endRow;
    for (let column = 0; column < columns; column += TILE) {
      this.columns = columns - column;
      this.tile.moveTo(x + column * cellWidth, y, this.band + 4 * column, lineBytes);
      this.fillBlock(0, 0, TILE, 0);
    }
    this.focus.set(null);
    return this.band;
  }

  private fillBlock(column: i32, row: i32, size: i32, firstBreak: i32): void {
    if (column >= this.columns || row >= this.endRow || row + size <= this.firstRow) return;
    const tile = this.tile;
    if (size == 4) {
      tile.solveBlock(column, row);
      return;
    }
    const ownBreaks = this.breaks.length;
    const box = this.boxOf(column, row, size);
    if (size >= LEAST_FOCUSED_SIZE) this.focus.set(box);
    const isSmooth = this.isClear(box, firstBreak) && tile.isSmooth(column, row, size, toleranceOf(size));
    const half = size / 2;
    for (let j = row; j < row + size; j += half) {
      for (let i = column; i < column + size; i += half) {
        if (isSmooth) tile.interpolateBlock(i, j, half);
        else this.fillBlock(i, j, half, ownBreaks);
      }
    }
    this.breaks.length = ownBreaks;
  }

  private boxOf(column: i32, row: i32, size: i32): Box {
    const tile = this.tile;
    const box = this.box;
    box.x = tile.x + (column + size / 2) * tile.cellWidth;
    box.y = tile.y + (row + size / 2) * tile.cellHeight;
    box.halfWidth = (size * tile.cellWidth) / 2 + SAFETY;
    box.halfHeight = (size * tile.cellHeight) / 2 + SAFETY;
    return box;
  }

  /** Whether no break passes through the block or ends near it. Stacks those that its quarters must look at. */
  private isClear(box: Box, firstBreak: i32): bool {
    const clearance = 2 * CLEARANCE * max(box.halfWidth, box.halfHeight);
    const breaks = this.breaks;
    const ownBreaks = breaks.length;
    for (let i = firstBreak; i < ownBreaks; i++) {
      const line = breaks.at(i);
      if (line.endsNear(box, clearance) || line.meets(box)) breaks.push(line);
    }
    return breaks.length == ownBreaks;
  }
}
