import { distanceBetween, turn } from "@/core/geometry/measure";
import type { Segment } from "@/core/geometry/segments";
import type { Bounds, Point, Ring } from "@/core/geometry/types";
import type { FluxAt } from "../flux-kernel";
import {
  outlineOf,
  rootCell,
  splitCell,
  type Cell,
  type Crossing,
  type Edge,
  type Sample,
  type Stretch,
} from "./quadtree";
import { solveCrossing } from "./solve-crossing";

export interface Survey {
  /** No level is reached on or beyond them. */
  bounds: Bounds;
  /** At least one in every detached part of a zone. */
  probes: Sample[];
  /** Walls and the edges of footprints. */
  jumps: Segment[];
  /** m: how far a contour's sides may stray from the true line. */
  tolerance: number;
  /** m: the widest cell that a contour may cross. */
  widestCell: number;
}

/** Keeps the samples off a site's axes of symmetry, along which walls often run. */
const OVERSIZE = 1.0137;
/** Two checks along a side, since one in the middle would pass an S. */
const CHECKED_SHARES = [0.3, 0.7];

type Chord = [from: Crossing, to: Crossing];

/**
 * Marching squares on a quadtree that splits wherever a contour is not yet straight or contradicts a probe.
 * A split puts new samples on the neighbours' sides, so a narrow lobe is followed from cell to cell to its tip.
 */
class ContourTracer {
  private readonly cells: Cell[] = [];

  constructor(
    private readonly fluxAt: FluxAt,
    private readonly levels: number[],
    private readonly survey: Survey,
  ) {}

  refine(): void {
    const {
      bounds: [west, south, east, north],
      probes,
      jumps,
      tolerance,
    } = this.survey;
    const root = rootCell(this.fluxAt, [west, south], OVERSIZE * Math.max(east - west, north - south), probes, jumps);
    const pending = new Set([root]);
    const revisit = (cell: Cell) => void pending.add(cell);
    for (const cell of pending) {
      pending.delete(cell);
      if (cell.size <= tolerance || this.isSettled(cell)) continue;
      for (const quarter of splitCell(cell, this.fluxAt, revisit)) {
        this.cells.push(quarter);
        pending.add(quarter);
      }
    }
  }

  /** By level: counter-clockwise round a zone, clockwise round a hole. */
  loops(): Ring[][] {
    const starts = this.levels.map((): Crossing[] => []);
    for (const cell of this.cells) {
      if (cell.isSplit) continue;
      const outline = outlineOf(cell);
      starts.forEach((crossings, index) => {
        for (const [from, to] of this.chordsOf(this.cutStretches(outline, index), index, cell)) {
          from.next = to;
          crossings.push(from);
        }
      });
    }
    return starts.map((crossings) => crossings.map(unwind).filter((ring) => ring.length >= 3));
  }

  private isSettled(cell: Cell): boolean {
    const outline = outlineOf(cell);
    return this.levels.every((level, index) => {
      const cuts = this.cutStretches(outline, index);
      const isInside = outline[0]!.start >= level;
      if (cuts.length === 0) return cell.probes.every(({ flux }) => flux >= level === isInside);
      if (cuts.length > 2 || cell.size > this.survey.widestCell) return false;
      const [from, to] = this.chordsOf(cuts, index, cell)[0]!;
      if (from.next !== to && !this.followsContour(from.point, to.point, level, cell.probes)) return false;
      from.next = to;
      return true;
    });
  }

  private followsContour(from: Point, to: Point, level: number, probes: Sample[]): boolean {
    const { tolerance } = this.survey;
    const length = distanceBetween(from, to);
    const isMisplaced = ({ x, y, flux }: Sample) =>
      (flux >= level ? -1 : 1) * turn(from, to, [x, y]) > tolerance * length;
    if (probes.some(isMisplaced)) return false;
    if (length < tolerance / 4) return true;
    const leftX = ((from[1] - to[1]) * tolerance) / length;
    const leftY = ((to[0] - from[0]) * tolerance) / length;
    return CHECKED_SHARES.every((share) => {
      const x = from[0] + share * (to[0] - from[0]);
      const y = from[1] + share * (to[1] - from[1]);
      return this.fluxAt(x - leftX, y - leftY) < level && this.fluxAt(x + leftX, y + leftY) >= level;
    });
  }

  private cutStretches(outline: Stretch[], index: number): Stretch[] {
    const level = this.levels[index]!;
    return outline.filter(({ start, end }) => start >= level !== end >= level);
  }

  /** From each place where the outline leaves the zone to the next where it comes back. In doubt, parts are joined. */
  private chordsOf(cuts: Stretch[], index: number, { jumps }: Cell): Chord[] {
    const chords: Chord[] = [];
    cuts.forEach(({ edge, start, end }, i) => {
      if (start > end)
        chords.push([
          this.crossingOf(edge, index, jumps),
          this.crossingOf(cuts[(i + 1) % cuts.length]!.edge, index, jumps),
        ]);
    });
    return chords;
  }

  private crossingOf(edge: Edge, index: number, jumps: Segment[]): Crossing {
    const { from, to, parent, crossings } = edge;
    if (crossings[index]) return crossings[index];
    const [x, y] = parent?.crossings[index]?.point ?? [NaN, NaN];
    const isInherited = x >= from.x && x <= to.x && y >= from.y && y <= to.y && isSameSlope(edge, parent!);
    const point: Point = isInherited ? [x, y] : solveCrossing(this.fluxAt, this.levels[index]!, from, to, jumps);
    return (crossings[index] = { point, next: undefined });
  }
}

const isSameSlope = (a: Edge, b: Edge) => a.from.flux > a.to.flux === b.from.flux > b.to.flux;

/** Takes the loop apart as it goes, so that its other crossings give nothing. */
function unwind(start: Crossing): Ring {
  const ring: Ring = [];
  for (let crossing = start; crossing.next;) {
    const { point, next } = crossing;
    ring.push(point);
    crossing.next = undefined;
    crossing = next;
  }
  return ring;
}

/** The outlines of the places where the flux reaches each level, every vertex solved on the equations. */
export function traceContours(fluxAt: FluxAt, levels: number[], survey: Survey): Ring[][] {
  const tracer = new ContourTracer(fluxAt, levels, survey);
  tracer.refine();
  return tracer.loops();
}
