import { Break } from "../breaks";
import { List } from "../list";
import { Crossing, solveCrossing } from "./crossing";
import { Outline } from "./outline";
import { Cell, Edge, Quadtree } from "./quadtree";
import { lengthOf, Sample, Sampler } from "./sampler";

/** Two checks along a side, this share from either end, since one in the middle would pass an S. */
const CHECKED_SHARE: f64 = 0.3;

/**
 * Marching squares on a quadtree that splits wherever a contour is not yet straight or contradicts a probe.
 * A split puts new samples on the neighbours' sides, so a narrow lobe is followed from cell to cell to its tip.
 */
export class Tracer {
  private tree: Quadtree;
  private outline: Outline = new Outline();

  constructor(
    private sampler: Sampler,
    private levels: StaticArray<f64>,
    /** m: how far a contour's sides may stray from the true line. */
    private tolerance: f64,
    /** m: the widest cell that a contour may cross. */
    private widestCell: f64,
  ) {
    this.tree = new Quadtree(sampler);
  }

  /** Gives every point of every contour in a square, each linked to the next. */
  trace(west: f64, south: f64, size: f64, probes: Sample | null, breaks: List<Break>): List<Crossing> {
    const tree = this.tree;
    tree.plant(west, south, size, probes, breaks);
    let cell = tree.takePending();
    while (cell) {
      if (cell.size > this.tolerance && !this.isSettled(cell)) tree.split(cell);
      cell = tree.takePending();
    }
    const points = new List<Crossing>();
    for (let i = 0; i < tree.cells.length; i++) if (!tree.cells.at(i).isSplit) this.link(tree.cells.at(i), points);
    return points;
  }

  /** From each place where the outline leaves the zone to the next where it comes back. In doubt, parts are joined. */
  private link(cell: Cell, points: List<Crossing>): void {
    const cuts = this.outline.cuts;
    this.outline.follow(cell);
    for (let index = 0; index < this.levels.length; index++) {
      this.outline.cutAt(this.levels[index]);
      for (let i = 0; i < cuts.length; i++) {
        if (cuts.at(i).start < cuts.at(i).end) continue;
        const from = this.crossingOf(cuts.at(i).edge, index, cell);
        from.next = this.crossingOf(cuts.at((i + 1) % cuts.length).edge, index, cell);
        points.push(from);
      }
    }
  }

  private isSettled(cell: Cell): bool {
    const cuts = this.outline.cuts;
    this.outline.follow(cell);
    // The reasons to split that cost no sample come first.
    for (let index = 0; index < this.levels.length; index++) {
      const level = this.levels[index];
      this.outline.cutAt(level);
      if (cuts.length == 0 ? !probesAgree(cell, level) : cuts.length > 2 || cell.size > this.widestCell) return false;
    }
    // The higher the level, the closer to a flame and the more it bends.
    for (let index = this.levels.length - 1; index >= 0; index--) {
      this.outline.cutAt(this.levels[index]);
      if (cuts.length == 0) continue;
      const leaving = i32(cuts.at(0).start < cuts.at(0).end);
      const from = this.crossingOf(cuts.at(leaving).edge, index, cell);
      const to = this.crossingOf(cuts.at(1 - leaving).edge, index, cell);
      if (from.next != to && !this.followsContour(from, to, cell.probes)) return false;
      from.next = to;
    }
    return true;
  }

  private followsContour(from: Crossing, to: Crossing, probes: Sample | null): bool {
    const level = this.levels[from.level];
    const alongX = to.x - from.x;
    const alongY = to.y - from.y;
    const length = lengthOf(alongX, alongY);
    while (probes) {
      const leftward = alongX * (probes.y - from.y) - alongY * (probes.x - from.x);
      if ((probes.flux >= level ? -leftward : leftward) > this.tolerance * length) return false;
      probes = probes.next;
    }
    if (length < this.tolerance / 4) return true;
    const leftX = (-alongY * this.tolerance) / length;
    const leftY = (alongX * this.tolerance) / length;
    for (let end = 0; end < 2; end++) {
      const share = end ? 1 - CHECKED_SHARE : CHECKED_SHARE;
      const x = from.x + share * alongX;
      const y = from.y + share * alongY;
      if (this.sampler.fluxAt(x - leftX, y - leftY) >= level) return false;
      if (this.sampler.fluxAt(x + leftX, y + leftY) < level) return false;
    }
    return true;
  }

  private crossingOf(edge: Edge, index: i32, cell: Cell): Crossing {
    const known = edge.crossingAt(index);
    if (known) return known;
    const inherited = inheritedCrossing(edge, index);
    const crossing = inherited ? new Crossing(inherited.x, inherited.y, index) : new Crossing(0, 0, index);
    if (!inherited) solveCrossing(this.sampler, this.levels[index], edge.from, edge.to, cell.jumps, crossing);
    crossing.onSameEdge = edge.crossings;
    edge.crossings = crossing;
    return crossing;
  }
}

/** For a cell whose outline lies wholly in or out of the zone. */
function probesAgree(cell: Cell, level: f64): bool {
  const isInside = cell.south.from.flux >= level;
  let probe = cell.probes;
  while (probe && probe.flux >= level == isInside) probe = probe.next;
  return !probe;
}

function isFalling(edge: Edge): bool {
  return edge.from.flux > edge.to.flux;
}

/** One solved on a longer edge, which lies on this part of it and goes the same way. */
function inheritedCrossing(edge: Edge, index: i32): Crossing | null {
  let whole = edge.parent;
  while (whole) {
    const crossing = whole.crossingAt(index);
    if (crossing) {
      const isWithin =
        crossing.x >= edge.from.x && crossing.x <= edge.to.x && crossing.y >= edge.from.y && crossing.y <= edge.to.y;
      return isWithin && isFalling(whole) == isFalling(edge) ? crossing : null;
    }
    whole = whole.parent;
  }
  return null;
}
