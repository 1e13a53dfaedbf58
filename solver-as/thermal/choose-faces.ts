import { Focus } from "./focus";
import { List } from "./list";
import { dropHidden } from "./occlusion";
import { Face } from "./scene";

/** m²: a face that makes a smaller triangle with the target is seen edge on. */
const EDGE_ON: f64 = 1e-7;
/** Of two flames on one edge, the brighter is seen: each kW/m² brings a face nearer by this share. */
const PRECEDENCE: f64 = 1e-11;
/** Faces from which it pays to look for hidden ones before the sweep. */
const CROWD = 48;

/** Twice the area of the triangle from the target to the face: negative where the target sees its outer side. */
function turnOf(face: Face): f64 {
  return face.from.dx * face.to.dy - face.from.dy * face.to.dx;
}

function admit(faces: List<Face>, face: Face): void {
  const turn = turnOf(face);
  const flame = face.flame;
  // A side turned away matters only as the far edge of a top.
  if (flame && turn > 0 && flame.top >= 0) return;
  const opening = turn > 0 ? face.from : face.to;
  const closing = turn > 0 ? face.to : face.from;
  const width = closing.bearing - opening.bearing;
  // A face that spans the start of the turn has a width under −2; one just under 0 is a sliver turned by rounding.
  if (abs(turn) < EDGE_ON || (width <= 0 && width > -1)) return;
  const scale = (flame ? 1 + PRECEDENCE * flame.power : 1) / turn;
  face.qx = (face.to.y - face.from.y) * scale;
  face.qy = (face.from.x - face.to.x) * scale;
  face.opening = opening;
  face.closing = closing;
  faces.push(face);
}

/** Lists the faces that the target may see, once the vertices have their bearings. */
export function chooseFaces(focus: Focus, faces: List<Face>): void {
  faces.length = 0;
  for (let i = 0; i < focus.faces.length; i++) admit(faces, focus.faces.at(i));
  for (let i = 0; i < focus.circles.length; i++) {
    const chords = focus.circles.at(i).faces;
    for (let j = 0; j < chords.length; j++) admit(faces, chords.at(j));
  }
  if (faces.length >= CROWD) dropHidden(faces);
}
