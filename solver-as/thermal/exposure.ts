import { layChords } from "./circle";
import { Flame, Scene, Transmissivity } from "./scene";

/** m: a target this close to a footprint is on it. */
const ON_OUTLINE: f64 = 1e-4;

function polygonContains(flame: Flame, x: f64, y: f64): bool {
  let isInside = false;
  for (let i = 0; i < flame.faces.length; i++) {
    const from = flame.faces.at(i).from;
    const to = flame.faces.at(i).to;
    if (from.y > y == to.y > y) continue;
    if ((from.x - x) * (to.y - y) > (from.y - y) * (to.x - x) == to.y > y) isInside = !isInside;
  }
  return isInside;
}

/** From outside, the nearest point is on a side that faces the target. */
function squaredDistanceToPolygon(flame: Flame, x: f64, y: f64): f64 {
  let least = Infinity;
  for (let i = 0; i < flame.faces.length; i++) {
    const face = flame.faces.at(i);
    const offX = x - face.from.x;
    const offY = y - face.from.y;
    const out = offX * face.alongY - offY * face.alongX;
    if (out < -ON_OUTLINE) continue;
    const along = offX * face.alongX + offY * face.alongY;
    const past = along < 0 ? along : along > face.length ? along - face.length : 0;
    const squared = out * out + past * past;
    if (squared < least) least = squared;
  }
  return least;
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
    if (flame.radius == 0) {
      const isInside = toCentre < flame.extent * flame.extent && polygonContains(flame, x, y);
      if (!isInside) toOutline = squaredDistanceToPolygon(flame, x, y);
    } else if (toCentre > flame.radius * flame.radius) {
      const distance = sqrt(toCentre);
      toOutline = (distance - flame.radius) * (distance - flame.radius);
      layChords(flame, scene.chords, x, y, distance);
    }
    if (toOutline <= ON_OUTLINE * ON_OUTLINE) engulfing = max(engulfing, power);
    flame.radiance = power / Mathf.PI;
    if (scene.transmissivity == Transmissivity.None) continue;
    flame.radiance *= transmitted(
      scene.clearness,
      scene.transmissivity == Transmissivity.Centre ? toCentre : toOutline,
    );
  }
  return engulfing;
}
