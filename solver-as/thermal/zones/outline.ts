import { List, Pool } from "../list";
import { Cell, Edge } from "./quadtree";

/** A piece of a cell's outline between two samples, with the flux at its start and end, counter-clockwise. */
class Stretch {
  edge: Edge = changetype<Edge>(0);
  start: f64 = 0;
  end: f64 = 0;
}

/** The samples round one cell, those of its smaller neighbours included. */
export class Outline {
  /** The stretches that the level last asked for passes through. */
  cuts: List<Stretch> = new List<Stretch>();
  private stretches: Pool<Stretch> = new Pool<Stretch>();

  follow(cell: Cell): void {
    this.stretches.length = 0;
    this.walk(cell.south, true);
    this.walk(cell.east, true);
    this.walk(cell.north, false);
    this.walk(cell.west, false);
  }

  cutAt(level: f64): void {
    this.cuts.length = 0;
    for (let i = 0; i < this.stretches.length; i++) {
      const stretch = this.stretches.at(i);
      if (stretch.start >= level != stretch.end >= level) this.cuts.push(stretch);
    }
  }

  private walk(edge: Edge, isForward: bool): void {
    if (edge.firstHalf) {
      this.walk(changetype<Edge>(isForward ? edge.firstHalf : edge.secondHalf), isForward);
      this.walk(changetype<Edge>(isForward ? edge.secondHalf : edge.firstHalf), isForward);
      return;
    }
    const stretch = this.stretches.take();
    stretch.edge = edge;
    stretch.start = isForward ? edge.from.flux : edge.to.flux;
    stretch.end = isForward ? edge.to.flux : edge.from.flux;
  }
}
