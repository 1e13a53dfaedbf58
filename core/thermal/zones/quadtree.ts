import type { Segment } from "@/core/geometry/segments";
import type { Point } from "@/core/geometry/types";
import type { FluxAt } from "../flux-kernel";

export interface Sample {
  x: number;
  y: number;
  flux: number;
}

/** Where a contour passes through an edge. */
export interface Crossing {
  point: Point;
  /** The contour's next point, with the zone on its left. */
  next?: Crossing;
}

/** A side of a cell, from the west or from the south, shared with the neighbour so that contours join without cracks. */
export interface Edge {
  from: Sample;
  to: Sample;
  parent?: Edge;
  halves?: [Edge, Edge];
  /** The cells that have the whole of it for a side. */
  cells: Cell[];
  /** By level, once they are solved. */
  crossings: (Crossing | undefined)[];
}

export interface Cell {
  size: number;
  sides: [south: Edge, east: Edge, north: Edge, west: Edge];
  /** Samples taken beforehand, which the contours must agree with. */
  probes: Sample[];
  /** The walls and edges that may pass through it. */
  jumps: Segment[];
  isSplit: boolean;
}

const edgeOf = (from: Sample, to: Sample, parent?: Edge): Edge => ({
  from,
  to,
  parent,
  halves: undefined,
  cells: [],
  crossings: [],
});

function meets([[ax, ay], [bx, by]]: Segment, low: Sample, high: Sample): boolean {
  return (
    Math.max(ax, bx) >= low.x && Math.min(ax, bx) <= high.x && Math.max(ay, by) >= low.y && Math.min(ay, by) <= high.y
  );
}

function cellOf(size: number, sides: Cell["sides"], probes: Sample[], around: Segment[]): Cell {
  const jumps = around.length === 0 ? around : around.filter((jump) => meets(jump, sides[0].from, sides[1].to));
  const cell = { size, sides, probes, jumps, isSplit: false };
  for (const side of sides) side.cells.push(cell);
  return cell;
}

export const sampleAt = (fluxAt: FluxAt, x: number, y: number): Sample => ({ x, y, flux: fluxAt(x, y) });

export function rootCell(fluxAt: FluxAt, [west, south]: Point, size: number, probes: Sample[], jumps: Segment[]): Cell {
  const corner = (east: number, north: number) => sampleAt(fluxAt, west + east * size, south + north * size);
  const [sw, se, nw, ne] = [corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)];
  const inside = probes.filter(({ x, y }) => x > sw.x && x < ne.x && y > sw.y && y < ne.y);
  return cellOf(size, [edgeOf(sw, se), edgeOf(se, ne), edgeOf(nw, ne), edgeOf(sw, nw)], inside, jumps);
}

function halve(edge: Edge, fluxAt: FluxAt, onNewSample: (cell: Cell) => void): [Edge, Edge] {
  if (edge.halves) return edge.halves;
  const { from, to } = edge;
  const middle = sampleAt(fluxAt, (from.x + to.x) / 2, (from.y + to.y) / 2);
  for (let whole: Edge | undefined = edge; whole; whole = whole.parent) {
    for (const cell of whole.cells) if (!cell.isSplit) onNewSample(cell);
  }
  return (edge.halves = [edgeOf(from, middle, edge), edgeOf(middle, to, edge)]);
}

/** Calls `onNewSample` for each neighbour whose outline gains a sample. */
export function splitCell(cell: Cell, fluxAt: FluxAt, onNewSample: (neighbour: Cell) => void): Cell[] {
  cell.isSplit = true;
  const south = halve(cell.sides[0], fluxAt, onNewSample);
  const east = halve(cell.sides[1], fluxAt, onNewSample);
  const north = halve(cell.sides[2], fluxAt, onNewSample);
  const west = halve(cell.sides[3], fluxAt, onNewSample);
  const centre = sampleAt(fluxAt, south[0].to.x, west[0].to.y);
  const southArm = edgeOf(south[0].to, centre);
  const eastArm = edgeOf(centre, east[0].to);
  const northArm = edgeOf(centre, north[0].to);
  const westArm = edgeOf(west[0].to, centre);
  const size = cell.size / 2;
  const quarters = [
    cellOf(size, [south[0], southArm, westArm, west[0]], [], cell.jumps),
    cellOf(size, [south[1], east[0], eastArm, southArm], [], cell.jumps),
    cellOf(size, [westArm, northArm, north[0], west[1]], [], cell.jumps),
    cellOf(size, [eastArm, east[1], north[1], northArm], [], cell.jumps),
  ];
  for (const probe of cell.probes)
    quarters[Number(probe.x > centre.x) + 2 * Number(probe.y > centre.y)]!.probes.push(probe);
  return quarters;
}

/** A piece of a cell's outline between two samples, with the flux at its start and end, counter-clockwise. */
export interface Stretch {
  edge: Edge;
  start: number;
  end: number;
}

function walk(edge: Edge, isForward: boolean, stretches: Stretch[]): void {
  if (edge.halves) {
    walk(edge.halves[isForward ? 0 : 1], isForward, stretches);
    walk(edge.halves[isForward ? 1 : 0], isForward, stretches);
  } else if (isForward) stretches.push({ edge, start: edge.from.flux, end: edge.to.flux });
  else stretches.push({ edge, start: edge.to.flux, end: edge.from.flux });
}

export function outlineOf({ sides }: Cell): Stretch[] {
  const stretches: Stretch[] = [];
  for (let side = 0; side < 4; side++) walk(sides[side]!, side < 2, stretches);
  return stretches;
}
