import { Face, Flame, Scene } from "./scene";

/** Gives a flame the chords of its near side, and twice as many behind where the target looks down on its top. */
export function makeCircle(scene: Scene, flame: Flame, radius: f64, base: f64): void {
  flame.radius = radius;
  const isClosed = flame.top < 0;
  const count = isClosed ? 3 * scene.chords : scene.chords;
  const first = scene.addVertex(0, 0);
  for (let i = 1, from = first; i <= count; i++) {
    const to = isClosed && i == count ? first : scene.addVertex(0, 0);
    flame.faces.push(new Face(from, to, base, flame.top, flame));
    from = to;
  }
}

/** Lays `count` chords from face `first` on, over an arc that starts along (x, y) and whose half has this cosine. */
function layArc(flame: Flame, first: i32, count: i32, x: f64, y: f64, cosHalfArc: f64): void {
  let cos = cosHalfArc;
  let sin = sqrt(1 - cos * cos);
  for (let pieces = 2; pieces < count; pieces *= 2) {
    cos = sqrt((1 + cos) / 2);
    sin /= 2 * cos;
  }
  // Chords fall short of the arc by a twelfth of the squared step on average: inner vertices stand that far out.
  const bulge = 1 + (1 - cos) / 6;
  for (let i = 1; i <= count; i++) {
    const turnedX = x * cos - y * sin;
    y = x * sin + y * cos;
    x = turnedX;
    const vertex = flame.faces.at(first + i - 1).to;
    const reach = i == count ? flame.radius : flame.radius * bulge;
    vertex.x = flame.centreX + reach * x;
    vertex.y = flame.centreY + reach * y;
  }
}

/** The chords run between the two points where the target's view grazes the circle, so its outline is exact. */
export function layChords(flame: Flame, chords: i32, x: f64, y: f64, distance: f64): void {
  const towardX = (x - flame.centreX) / distance;
  const towardY = (y - flame.centreY) / distance;
  const cos = flame.radius / distance;
  const sin = sqrt(1 - cos * cos);
  const startX = towardX * cos + towardY * sin;
  const startY = towardY * cos - towardX * sin;
  const start = flame.faces.at(0).from;
  start.x = flame.centreX + flame.radius * startX;
  start.y = flame.centreY + flame.radius * startY;
  layArc(flame, 0, chords, startX, startY, cos);
  if (flame.top >= 0) return;
  layArc(flame, chords, 2 * chords, towardX * cos - towardY * sin, towardY * cos + towardX * sin, -cos);
}
