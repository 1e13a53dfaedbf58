import { Box } from "./box";
import { Face, Flame, Vertex } from "./scene";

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
