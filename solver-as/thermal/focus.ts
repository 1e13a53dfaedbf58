import { Box, SAFETY } from "./box";
import { chordCount } from "./circle";
import { List } from "./list";
import { Face, Flame, Scene, Vertex } from "./scene";
import { Screens } from "./screens";
import { isOnLeft, mayStandBetween } from "./sight-lines";

/** The part of a scene that the targets in a box can see. Leaving out the rest changes no flux. */
export class Focus {
  /** Walls and the sides of polygons. Circles are laid anew for each target. */
  faces: List<Face> = new List<Face>();
  circles: List<Flame> = new List<Flame>();
  /** Those in sight, and those that a target may stand in. */
  flames: List<Flame> = new List<Flame>();
  /** In the order of their bearings from the last target. */
  vertices: List<Vertex> = new List<Vertex>();

  /** For targets anywhere. */
  static whole(scene: Scene): Focus {
    const focus = new Focus();
    for (let i = 0; i < scene.flames.length; i++) {
      const flame = scene.flames.at(i);
      focus.flames.push(flame);
      if (flame.radius > 0) focus.circles.push(flame);
      else for (let j = 0; j < flame.faces.length; j++) focus.faces.push(flame.faces.at(j));
    }
    for (let i = 0; i < scene.walls.length; i++) focus.faces.push(scene.walls.at(i));
    for (let i = 0; i < scene.vertices.length; i++) focus.vertices.push(scene.vertices.at(i));
    return focus;
  }

  /** Keeps what matters to a box, out of the focus of a wider one. */
  narrow(wider: Focus, box: Box, screens: Screens, closeChords: i32): void {
    screens.gather(wider.faces, wider.flames, box);
    for (let i = 0; i < wider.flames.length; i++) wider.flames.at(i).isSeen = false;
    for (let i = 0; i < wider.vertices.length; i++) wider.vertices.at(i).isEvent = false;
    this.faces.length = 0;
    this.keepSides(wider.faces, box, screens);
    this.keepCircles(wider.circles, box, screens, closeChords);
    this.keepFlames(wider.flames, box);
    this.keepWalls(wider.faces, box, screens);
    this.vertices.length = 0;
    for (let i = 0; i < wider.vertices.length; i++) {
      if (wider.vertices.at(i).isEvent) this.vertices.push(wider.vertices.at(i));
    }
  }

  private keep(face: Face): void {
    this.faces.push(face);
    face.from.isEvent = true;
    face.to.isEvent = true;
  }

  private keepSides(faces: List<Face>, box: Box, screens: Screens): void {
    for (let i = 0; i < faces.length; i++) {
      const side = faces.at(i);
      const flame = side.flame;
      if (!flame) continue;
      // The outline of a top that is seen from above must stay whole.
      if (side.top >= 0 && (isOnLeft(box, side.from, side.to) || screens.hideFace(side))) continue;
      flame.isSeen = true;
      this.keep(side);
    }
  }

  private keepCircles(circles: List<Flame>, box: Box, screens: Screens, closeChords: i32): void {
    this.circles.length = 0;
    for (let i = 0; i < circles.length; i++) {
      const flame = circles.at(i);
      if (flame.top >= 0 && screens.hideCircle(flame)) continue;
      flame.isSeen = true;
      this.circles.push(flame);
      const chords = chordCount(flame, closeChords, flame.radius / box.distanceTo(flame.centreX, flame.centreY));
      flame.faces.at(0).from.isEvent = true;
      for (let j = 0; j < (flame.top < 0 ? 3 : 1) * chords; j++) flame.faces.at(j).to.isEvent = true;
    }
  }

  private keepFlames(flames: List<Flame>, box: Box): void {
    this.flames.length = 0;
    for (let i = 0; i < flames.length; i++) {
      const flame = flames.at(i);
      if (flame.isSeen || box.distanceTo(flame.centreX, flame.centreY) < flame.extent + SAFETY) this.flames.push(flame);
    }
  }

  private keepWalls(faces: List<Face>, box: Box, screens: Screens): void {
    for (let i = 0; i < faces.length; i++) {
      const wall = faces.at(i);
      if (!wall.flame && !screens.hideFace(wall) && this.mayShield(wall, box)) this.keep(wall);
    }
  }

  private mayShield(wall: Face, box: Box): bool {
    for (let i = 0; i < this.flames.length; i++) {
      const flame = this.flames.at(i);
      if (flame.isSeen && mayStandBetween(wall, box, flame)) return true;
    }
    return false;
  }
}
