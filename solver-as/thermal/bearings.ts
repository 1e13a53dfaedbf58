import { first, pairSum, second } from "../simd/pairs";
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
  const target = f64x2(x, y);
  const tiny = f64x2.splat(1e-300);
  let isInOrder = true;
  let last: f64 = 0;
  for (let i = 0, count = vertices.length; i < count; i++) {
    const vertex = vertices.at(i);
    const offset = f64x2.sub(f64x2(vertex.x, vertex.y), target);
    const direction = f64x2.div(offset, f64x2.pmax(pairSum(f64x2.abs(offset)), tiny));
    const bearing = second(offset) < 0 ? 3 + first(direction) : 1 - first(direction);
    vertex.offset = offset;
    vertex.direction = direction;
    vertex.bearing = bearing;
    vertex.isEvent = false;
    vertex.firstOpening = null;
    if (bearing < last) isInOrder = false;
    last = bearing;
  }
  // The order of the last target, a neighbour, is right or nearly so. After a jump, Shell's sort takes over.
  if (isInOrder || sortPass(vertices, 1, 10 * vertices.length)) return;
  for (let gap = vertices.length / 3; gap > 1; gap /= 3) sortPass(vertices, gap, i32.MAX_VALUE);
  sortPass(vertices, 1, i32.MAX_VALUE);
}
