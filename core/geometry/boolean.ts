import { Clipper64, ClipType, FillRule, PolyTree64, type Path64, type PolyPath64 } from "clipper2-ts";
import { signedArea } from "./measure";
import type { MultiPolygon, Ring } from "./types";

/** Clipper is exact on whole numbers: it works here in millimetres. */
const UNITS_PER_METRE = 1000;

function toPath(ring: Ring, isHole: boolean): Path64 {
  const path = ring.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_METRE), y: Math.round(y * UNITS_PER_METRE) }));
  return signedArea(ring) < 0 === isHole ? path : path.reverse();
}

const toPaths = (polygons: MultiPolygon) => polygons.flatMap((rings) => rings.map((ring, i) => toPath(ring, i > 0)));

const toRing = ({ polygon }: PolyPath64): Ring =>
  polygon!.map(({ x, y }) => [x / UNITS_PER_METRE, y / UNITS_PER_METRE]);

const childrenOf = (node: PolyPath64) => Array.from({ length: node.count }, (_, i) => node.child(i));

function polygonsUnder(node: PolyPath64): MultiPolygon {
  return childrenOf(node).flatMap((outer) => {
    const holes = childrenOf(outer);
    return [[outer, ...holes].map(toRing), ...holes.flatMap(polygonsUnder)];
  });
}

function combine(operation: ClipType, subject: MultiPolygon, clip: MultiPolygon): MultiPolygon {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(toPaths(subject));
  clipper.addClip(toPaths(clip));
  const tree = new PolyTree64();
  if (!clipper.execute(operation, FillRule.NonZero, tree)) throw new Error("the polygons could not be combined");
  return polygonsUnder(tree);
}

/** Operands may wind either way and overlap themselves. Results are exact to a millimetre. */
export const union = (...shapes: MultiPolygon[]): MultiPolygon => combine(ClipType.Union, shapes.flat(), []);

export const intersection = (a: MultiPolygon, b: MultiPolygon): MultiPolygon => combine(ClipType.Intersection, a, b);

export const difference = (subject: MultiPolygon, ...removed: MultiPolygon[]): MultiPolygon =>
  combine(ClipType.Difference, subject, removed.flat());
