import { Box } from "./box";
import { List, Pool } from "./list";
import { Face, Flame, Vertex } from "./scene";
import { isOnLeft } from "./sight-lines";

/** m² */
const ROUNDING: f64 = 1e-9;
/** The tangent of the least angle that a screen must fill to be worth trying. */
const NARROWEST: f64 = 0.1;

/** A face as a box on its left sees it, with its ends counted from the centre of that box. */
class Screen {
  fromX: f64 = 0;
  fromY: f64 = 0;
  toX: f64 = 0;
  toY: f64 = 0;
  top: f64 = 0;
  /** The far side of a flame also hides what stands right against it. */
  leastDepth: f64 = 0;

  @inline
  spans(x: f64, y: f64): bool {
    return bool(i32(this.fromX * y >= this.fromY * x) & i32(x * this.toY >= y * this.toX));
  }

  /** Whether the box lies in the shadow that the screen would cast in the light of a point at (x, y, height). */
  shades(box: Box, x: f64, y: f64, height: f64): bool {
    const leftX = this.fromY - this.toY;
    const leftY = this.toX - this.fromX;
    const depth = leftX * (this.fromX - x) + leftY * (this.fromY - y);
    if (depth < this.leastDepth) return false;
    if (box.least(this.fromY - y, x - this.fromX, x, y) < -ROUNDING) return false;
    if (box.least(y - this.toY, this.toX - x, x, y) < -ROUNDING) return false;
    // From d before the screen, the line of sight passes it at the height `height` × d / (d + depth).
    const lead = this.top - height;
    return box.least(lead * leftX, lead * leftY, this.fromX, this.fromY) + this.top * depth >= 0;
  }
}

/** Tells what one wall or one side of a flame hides from the whole of a box. */
export class Screens {
  private screens: Pool<Screen> = new Pool<Screen>();
  private x: f64 = 0;
  private y: f64 = 0;
  /** The box, moved to the origin. */
  private box: Box = new Box();

  gather(faces: List<Face>, flames: List<Flame>, box: Box): void {
    this.screens.length = 0;
    this.x = box.x;
    this.y = box.y;
    this.box.set(0, 0, box.halfWidth, box.halfHeight);
    for (let i = 0; i < flames.length; i++) {
      const flame = flames.at(i);
      if (flame.radius == 0) for (let j = 0; j < flame.faces.length; j++) this.consider(flame.faces.at(j), box);
    }
    for (let i = 0; i < faces.length; i++) if (!faces.at(i).flame) this.consider(faces.at(i), box);
  }

  hideFace(face: Face): bool {
    const fromX = face.from.x - this.x;
    const fromY = face.from.y - this.y;
    const toX = face.to.x - this.x;
    const toY = face.to.y - this.y;
    for (let i = 0; i < this.screens.length; i++) {
      const screen = this.screens.at(i);
      if (!screen.spans(fromX, fromY) || !screen.spans(toX, toY)) continue;
      if (screen.shades(this.box, fromX, fromY, face.top) && screen.shades(this.box, toX, toY, face.top)) return true;
    }
    return false;
  }

  /** It is hidden with the square round it. */
  hideCircle(flame: Flame): bool {
    const x = flame.centreX - this.x;
    const y = flame.centreY - this.y;
    for (let i = 0; i < this.screens.length; i++) {
      const screen = this.screens.at(i);
      let isHidden = screen.spans(x, y);
      for (let corner = 0; isHidden && corner < 4; corner++) {
        const offX = corner & 1 ? flame.radius : -flame.radius;
        const offY = corner & 2 ? flame.radius : -flame.radius;
        isHidden = screen.shades(this.box, x + offX, y + offY, flame.top);
      }
      if (isHidden) return true;
    }
    return false;
  }

  private consider(face: Face, box: Box): void {
    if (isOnLeft(box, face.from, face.to)) this.add(face.from, face.to, face.top, face.flame ? -ROUNDING : ROUNDING);
    else if (isOnLeft(box, face.to, face.from)) this.add(face.to, face.from, face.top, ROUNDING);
  }

  private add(from: Vertex, to: Vertex, top: f64, leastDepth: f64): void {
    const fromX = from.x - this.x;
    const fromY = from.y - this.y;
    const toX = to.x - this.x;
    const toY = to.y - this.y;
    if (fromX * toY - fromY * toX < NARROWEST * (fromX * toX + fromY * toY)) return;
    const screen = this.screens.take();
    screen.fromX = fromX;
    screen.fromY = fromY;
    screen.toX = toX;
    screen.toY = toY;
    screen.top = top;
    screen.leastDepth = leastDepth;
  }
}
