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
    let last = vertices.length - 1;
    while (last > 0 && !vertices.at(last).isEvent) last--;
    let from = vertices.at(last);
    for (let i = 0; i <= last; i++) {
      const to = vertices.at(i);
      if (!to.isEvent) continue;
      if (this.flameFacesInView > 0 && to.bearing != from.bearing) this.viewSector(from.ux, from.uy, to.ux, to.uy, 0);
      this.pass(to);
      from = to;
    }
  }

  private schedule(): void {
    this.inView.length = 0;
    this.flameFacesInView = 0;
    for (let i = 0; i < this.chosen.length; i++) {
      const face = this.chosen.at(i);
      face.nextOpening = face.opening.firstOpening;
      face.opening.firstOpening = face;
      face.opening.isEvent = true;
      face.closing.isEvent = true;
      if (face.opening.bearing > face.closing.bearing) this.open(face);
    }
  }

  @inline
  private open(face: Face): void {
    face.topLedge.patch = null;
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

  private viewSector(fromX: f64, fromY: f64, toX: f64, toY: f64, depth: i32): void {
    const share = this.sortByNearness(fromX, fromY, toX, toY);
    if (share == 0 || depth == MOST_NESTED_CROSSINGS) {
      this.skyline.view(this.inView, fromX, fromY, toX, toY);
      return;
    }
    const cutX = fromX + share * (toX - fromX);
    const cutY = fromY + share * (toY - fromY);
    this.viewSector(fromX, fromY, cutX, cutY, depth + 1);
    this.viewSector(cutX, cutY, toX, toY, depth + 1);
  }

  /** Returns 0 if the order holds across the sector, else the share of the sector at which two faces cross. */
  private sortByNearness(fromX: f64, fromY: f64, toX: f64, toY: f64): f64 {
    const inView = this.inView;
    for (let i = 0; i < inView.length; i++) {
      const face = inView.at(i);
      face.nearnessFrom = face.qx * fromX + face.qy * fromY;
      face.nearnessTo = face.qx * toX + face.qy * toY;
      const nearness = nearnessOf(face);
      let j = i;
      for (; j > 0 && nearnessOf(inView.at(j - 1)) < nearness; j--) inView.put(j, inView.at(j - 1));
      inView.put(j, face);
    }
    for (let i = 1; i < inView.length; i++) {
      const leadFrom = inView.at(i - 1).nearnessFrom - inView.at(i).nearnessFrom;
      const leadTo = inView.at(i - 1).nearnessTo - inView.at(i).nearnessTo;
      const tie = -ROUNDING * nearnessOf(inView.at(i));
      if (leadFrom < tie || leadTo < tie) return leadFrom / (leadFrom - leadTo);
    }
    return 0;
  }
}

function nearnessOf(face: Face): f64 {
  return face.nearnessFrom + face.nearnessTo;
}
