import { takeBearings } from "./bearings";
import { List } from "./list";
import { Face, Scene, Vertex } from "./scene";
import { Skyline } from "./skyline";

/** m²: a face that makes a smaller triangle with the target is seen edge on. */
const EDGE_ON: f64 = 1e-7;
/** Of two flames on one edge, the brighter is seen: each kW/m² brings a face nearer by this share. */
const PRECEDENCE: f64 = 1e-11;
/** A share of a nearness that is only rounding. */
const ROUNDING: f64 = 1e-6;
const MOST_NESTED_CROSSINGS = 32;

/**
 * Turns once round the target. The ends of the faces cut the turn into sectors, in each of which
 * the same faces stand one behind the other.
 */
export class Sweep {
  /** The faces across the current sector, nearest first. */
  private inView: List<Face> = new List<Face>();
  private flameFacesInView: i32 = 0;

  constructor(private skyline: Skyline) {}

  run(scene: Scene, x: f64, y: f64): void {
    const vertices = scene.vertices;
    takeBearings(vertices, x, y);
    this.chooseFaces(scene);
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

  private chooseFaces(scene: Scene): void {
    this.inView.length = 0;
    this.flameFacesInView = 0;
    for (let i = 0; i < scene.flames.length; i++) {
      const flame = scene.flames.at(i);
      for (let j = 0; j < flame.faces.length; j++) {
        const face = flame.faces.at(j);
        const turn = turnOf(face);
        // A face turned away matters only as the far edge of a top.
        if (turn < 0 || flame.top < 0) this.schedule(face, turn, 1 + PRECEDENCE * flame.power);
      }
    }
    for (let i = 0; i < scene.walls.length; i++) this.schedule(scene.walls.at(i), turnOf(scene.walls.at(i)), 1);
  }

  private schedule(face: Face, turn: f64, precedence: f64): void {
    const opening = turn > 0 ? face.from : face.to;
    const closing = turn > 0 ? face.to : face.from;
    const spansStart = opening.bearing > closing.bearing + 1;
    if (abs(turn) < EDGE_ON || (opening.bearing >= closing.bearing && !spansStart)) return;
    const scale = precedence / turn;
    face.qx = (face.to.y - face.from.y) * scale;
    face.qy = (face.from.x - face.to.x) * scale;
    face.closing = closing;
    face.nextOpening = opening.opening;
    opening.opening = face;
    opening.isEvent = true;
    closing.isEvent = true;
    if (spansStart) this.open(face);
  }

  private open(face: Face): void {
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
    let face = vertex.opening;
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

/** Twice the area of the triangle from the target to the face: negative where the target sees its outer side. */
function turnOf(face: Face): f64 {
  return face.from.dx * face.to.dy - face.from.dy * face.to.dx;
}

function nearnessOf(face: Face): f64 {
  return face.nearnessFrom + face.nearnessTo;
}
