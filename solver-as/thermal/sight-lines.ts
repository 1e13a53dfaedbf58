import { Box } from "./box";
import { Face, Flame, Vertex } from "./scene";

/** m² */
const ROUNDING: f64 = 1e-9;

export function isOnLeft(box: Box, from: Vertex, to: Vertex): bool {
  return box.least(from.y - to.y, to.x - from.x, from.x, from.y) > 0;
}

/** Whether the wall enters a band that holds both the box and the flame. */
export function mayStandBetween(wall: Face, box: Box, flame: Flame): bool {
  const alongX = flame.centreX - box.x;
  const alongY = flame.centreY - box.y;
  const distance = sqrt(alongX * alongX + alongY * alongY);
  const radius = sqrt(box.halfWidth * box.halfWidth + box.halfHeight * box.halfHeight);
  // Both ends of the wall, along and across the line to the flame, times `distance`.
  const ahead0 = (wall.from.x - box.x) * alongX + (wall.from.y - box.y) * alongY;
  const ahead1 = (wall.to.x - box.x) * alongX + (wall.to.y - box.y) * alongY;
  const aside0 = (wall.from.y - box.y) * alongX - (wall.from.x - box.x) * alongY;
  const aside1 = (wall.to.y - box.y) * alongX - (wall.to.x - box.x) * alongY;
  const width = max(radius, flame.extent) * distance;
  if (min(aside0, aside1) > width || max(aside0, aside1) < -width) return false;
  const behind = min(-radius, distance - flame.extent) * distance;
  const beyond = max(radius, distance + flame.extent) * distance;
  return max(ahead0, ahead1) >= behind && min(ahead0, ahead1) <= beyond;
}

/** Whether the box lies in the shadow that `screen` would cast in the light of both top corners of `face`. */
export function hides(screen: Face, face: Face, box: Box): bool {
  const isTurnedAway = isOnLeft(box, screen.from, screen.to);
  const from = isTurnedAway ? screen.from : screen.to;
  const to = isTurnedAway ? screen.to : screen.from;
  // The far side of a flame also hides what stands right against it.
  const leastDepth = isTurnedAway && screen.flame != null ? -ROUNDING : ROUNDING;
  return (
    isOnLeft(box, from, to) &&
    shades(from, to, screen.top, face.from, face.top, leastDepth, box) &&
    shades(from, to, screen.top, face.to, face.top, leastDepth, box)
  );
}

/** The box lies to the left of the screen that runs `from` → `to`. */
function shades(from: Vertex, to: Vertex, top: f64, light: Vertex, height: f64, leastDepth: f64, box: Box): bool {
  const leftX = from.y - to.y;
  const leftY = to.x - from.x;
  const depth = leftX * (from.x - light.x) + leftY * (from.y - light.y);
  if (depth < leastDepth) return false;
  if (box.least(from.y - light.y, light.x - from.x, light.x, light.y) < -ROUNDING) return false;
  if (box.least(light.y - to.y, to.x - light.x, light.x, light.y) < -ROUNDING) return false;
  // From d before the screen, the line of sight passes it at the height `height` × d / (d + depth).
  return box.least((top - height) * leftX, (top - height) * leftY, from.x, from.y) + top * depth >= 0;
}
