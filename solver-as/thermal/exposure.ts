import { layChords } from "./circle";
import { Flame, Scene, Transmissivity } from "./scene";

/** m: a target this close to a footprint is on it. */
const ON_OUTLINE: f64 = 1e-4;

/** 0 inside. */
function squaredDistanceToPolygon(flame: Flame, x: f64, y: f64): f64 {
  let least = Infinity;
  let isInside = false;
  for (let i = 0; i < flame.faces.length; i++) {
    const face = flame.faces.at(i);
    const ax = face.from.x - x;
    const ay = face.from.y - y;
    const bx = face.to.x - x;
    const by = face.to.y - y;
    const turn = ax * by - ay * bx;
    if (ay > 0 != by > 0 && turn > 0 == by > 0) isInside = !isInside;
    const ex = bx - ax;
    const ey = by - ay;
    let squared = ax * ax + ay * ay;
    if (turn <= 0 && ax * ex + ay * ey < 0 && bx * ex + by * ey > 0) squared = (turn * turn) / (ex * ex + ey * ey);
    if (squared < least) least = squared;
  }
  return isInside ? 0 : least;
}

/** Brzustowski and Sommer: τ falls as the sixteenth root of the distance. */
function transmitted(clearness: f32, squaredDistance: f64): f32 {
  const share = clearness / sqrt(sqrt(sqrt(sqrt(sqrt(f32(squaredDistance))))));
  return share < 1 ? share : 1;
}

/** Readies every flame for a target at (x, y). Returns the greatest Φ₀ of those it stands in, else 0. */
export function exposeTarget(scene: Scene, x: f64, y: f64): f32 {
  let engulfing: f32 = 0;
  for (let i = 0; i < scene.flames.length; i++) {
    const flame = scene.flames.at(i);
    const power = f32(flame.power);
    const toCentre = (x - flame.centreX) * (x - flame.centreX) + (y - flame.centreY) * (y - flame.centreY);
    let toOutline: f64 = 0;
    if (flame.radius == 0) toOutline = squaredDistanceToPolygon(flame, x, y);
    else if (toCentre > flame.radius * flame.radius) {
      const distance = sqrt(toCentre);
      toOutline = (distance - flame.radius) * (distance - flame.radius);
      layChords(flame, scene.chords, x, y, distance);
    }
    if (toOutline <= ON_OUTLINE * ON_OUTLINE) engulfing = max(engulfing, power);
    flame.radiance = power / Mathf.PI;
    if (scene.transmissivity == Transmissivity.None) continue;
    flame.radiance *= transmitted(scene.clearness, scene.transmissivity == Transmissivity.Centre ? toCentre : toOutline);
  }
  return engulfing;
}
