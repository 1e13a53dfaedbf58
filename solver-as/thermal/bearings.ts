import { List } from "./list";
import { Vertex } from "./scene";

/** An insertion sort over vertices `gap` apart. Gives up, returning false, once it has moved `patience` of them. */
function sortPass(vertices: List<Vertex>, gap: i32, patience: i32): bool {
  for (let i = gap; i < vertices.length; i++) {
    const vertex = vertices.at(i);
    let j = i;
    for (; j >= gap && vertices.at(j - gap).bearing > vertex.bearing; j -= gap) {
      vertices.put(j, vertices.at(j - gap));
      patience--;
    }
    vertices.put(j, vertex);
    if (patience < 0) return false;
  }
  return true;
}

/** Places the vertices round a target at (x, y), in the order of their bearings. */
export function takeBearings(vertices: List<Vertex>, x: f64, y: f64): void {
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices.at(i);
    const dx = vertex.x - x;
    const dy = vertex.y - y;
    const scale = 1 / (abs(dx) + abs(dy) + 1e-300);
    vertex.dx = dx;
    vertex.dy = dy;
    vertex.ux = dx * scale;
    vertex.uy = dy * scale;
    vertex.bearing = 2 - copysign(1 + dx * scale, dy);
    vertex.isEvent = false;
    vertex.firstOpening = null;
  }
  // The order of the last target, a neighbour, is nearly right. After a jump, Shell's sort takes over.
  if (sortPass(vertices, 1, 10 * vertices.length)) return;
  for (let gap = vertices.length / 3; gap > 1; gap /= 3) sortPass(vertices, gap, i32.MAX_VALUE);
  sortPass(vertices, 1, i32.MAX_VALUE);
}
