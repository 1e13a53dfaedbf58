import { Box } from "./box";
import { List } from "./list";
import { Face, Flame, Scene, Vertex } from "./scene";
import { hides, isOnLeft, mayStandBetween } from "./sight-lines";

/** Faces: beyond, comparing them two by two costs more than it saves. */
const MOST_COMPARED = 100;

/** The part of a scene that the targets in a box can see: the sweep looks at nothing else. */
export class Focus {
  /** Walls and the sides of polygons. Circles are laid anew for each target. */
  faces: List<Face> = new List<Face>();
  circles: List<Flame> = new List<Flame>();
  vertices: List<Vertex> = new List<Vertex>();
  /** Those of every circle's chords. */
  private chordEnds: List<Vertex> = new List<Vertex>();
  private allFaces: List<Face> = new List<Face>();

  constructor(private scene: Scene) {
    for (let i = 0; i < scene.flames.length; i++) {
      const flame = scene.flames.at(i);
      if (flame.radius > 0) {
        this.circles.push(flame);
        this.chordEnds.push(flame.faces.at(0).from);
      }
      for (let j = 0; j < flame.faces.length; j++) {
        if (flame.radius > 0) this.chordEnds.push(flame.faces.at(j).to);
        else this.allFaces.push(flame.faces.at(j));
      }
    }
    for (let i = 0; i < scene.walls.length; i++) this.allFaces.push(scene.walls.at(i));
  }

  /** Without a box, for targets anywhere. */
  set(box: Box | null): void {
    const vertices = this.scene.vertices;
    for (let i = 0; i < vertices.length; i++) vertices.at(i).isEvent = false;
    for (let i = 0; i < this.chordEnds.length; i++) this.chordEnds.at(i).isEvent = true;
    this.faces.length = 0;
    for (let i = 0; i < this.allFaces.length; i++) {
      const face = this.allFaces.at(i);
      if (box && !this.matters(face, box)) continue;
      this.faces.push(face);
      face.from.isEvent = true;
      face.to.isEvent = true;
    }
    this.vertices.length = 0;
    for (let i = 0; i < vertices.length; i++) if (vertices.at(i).isEvent) this.vertices.push(vertices.at(i));
  }

  private matters(face: Face, box: Box): bool {
    // The outline of a top that is seen from above must stay whole.
    if (face.flame && face.top < 0) return true;
    if (face.flame ? isOnLeft(box, face.from, face.to) : !this.mayShield(face, box)) return false;
    if (this.allFaces.length > MOST_COMPARED) return true;
    for (let i = 0; i < this.allFaces.length; i++) if (hides(this.allFaces.at(i), face, box)) return false;
    return true;
  }

  private mayShield(wall: Face, box: Box): bool {
    const flames = this.scene.flames;
    for (let i = 0; i < flames.length; i++) if (mayStandBetween(wall, box, flames.at(i))) return true;
    return false;
  }
}
