import { between, first, pairSum, second } from "../simd/pairs";
import { takeBearings } from "./bearings";
import { chooseFaces } from "./choose-faces";
import { Focus } from "./focus";
import { List } from "./list";
import { Face, Vertex } from "./scene";
import { Skyline } from "./skyline";

/** A share of a nearness that is only rounding. */
const ROUNDING: f64 = 1e-6;
const MOST_NESTED_CROSSINGS = 32;

/**
 * Turns once round the target. The ends of the faces cut the turn into sectors, in each of which
 * the same faces stand one behind the other.
 */
export class Sweep {
  private chosen: List<Face> = new List<Face>();
  /** The faces across the current sector, nearest first. */
  private inView: List<Face> = new List<Face>();
  private flameFacesInView: i32 = 0;

  constructor(private skyline: Skyline) {}

  run(focus: Focus, x: f64, y: f64): void {
    const vertices = focus.vertices;
    takeBearings(vertices, x, y);
    chooseFaces(focus, this.chosen);
    this.schedule();
    this.skyline.reset();
    if (this.chosen.length == 0) return;
    let last = vertices.length - 1;
    while (!vertices.at(last).isEvent) last--;
    let from = vertices.at(last);
    for (let i = 0; i <= last; i++) {
      const to = vertices.at(i);
      if (!to.isEvent) continue;
      if (this.flameFacesInView > 0 && to.bearing != from.bearing) {
        if (this.inView.length == 1) this.skyline.viewAlone(this.inView.at(0), from.direction, to.direction);
        else this.viewSector(from.direction, to.direction, 0);
      }
      this.pass(to);
      from = to;
    }
  }

  private schedule(): void {
    this.inView.length = 0;
    this.flameFacesInView = 0;
    const chosen = this.chosen;
    for (let i = 0, count = chosen.length; i < count; i++) {
      const face = chosen.at(i);
      const opening = face.opening;
      const closing = face.closing;
      face.nextOpening = opening.firstOpening;
      opening.firstOpening = face;
      opening.isEvent = true;
      closing.isEvent = true;
      if (opening.bearing > closing.bearing) this.open(face);
    }
  }

  @inline
  private open(face: Face): void {
    face.topLedge.patchEnd = -1;
    this.inView.push(face);
    this.flameFacesInView += i32(face.flame != null);
  }

  private pass(vertex: Vertex): void {
    const inView = this.inView;
    let kept = 0;
    for (let i = 0; i < inView.length; i++) {
      const face = inView.at(i);
      if (face.closing != vertex) inView.put(kept++, face);
      else this.flameFacesInView -= i32(face.flame != null);
    }
    inView.length = kept;
    let face = vertex.firstOpening;
    while (face) {
      this.open(face);
      face = face.nextOpening;
    }
  }

  private viewSector(from: v128, to: v128, depth: i32): void {
    const share = this.sortByNearness(from, to);
    if (share == 0 || depth == MOST_NESTED_CROSSINGS) {
      this.skyline.view(this.inView, from, to);
      return;
    }
    const cut = between(from, to, share);
    this.viewSector(from, cut, depth + 1);
    this.viewSector(cut, to, depth + 1);
  }

  /** Returns 0 if the order holds across the sector, else the share of the sector at which two faces cross. */
  private sortByNearness(from: v128, to: v128): f64 {
    const inView = this.inView;
    let isInOrder = true;
    let nearer = f64x2.splat(Infinity);
    for (let i = 0, count = inView.length; i < count; i++) {
      const face = inView.at(i);
      const nearnesses = face.nearnessesAlong(from, to);
      face.nearnesses = nearnesses;
      if (v128.any_true(f64x2.gt(nearnesses, nearer))) isInOrder = false;
      nearer = nearnesses;
    }
    if (isInOrder) return 0;
    for (let i = 1; i < inView.length; i++) {
      const face = inView.at(i);
      const nearness = nearnessOf(face);
      let j = i;
      for (; j > 0 && nearnessOf(inView.at(j - 1)) < nearness; j--) inView.put(j, inView.at(j - 1));
      inView.put(j, face);
    }
    for (let i = 1; i < inView.length; i++) {
      const lead = f64x2.sub(inView.at(i - 1).nearnesses, inView.at(i).nearnesses);
      const tie = -ROUNDING * nearnessOf(inView.at(i));
      if (first(lead) < tie || second(lead) < tie) return first(lead) / (first(lead) - second(lead));
    }
    return 0;
  }
}

function nearnessOf(face: Face): f64 {
  return first(pairSum(face.nearnesses));
}
