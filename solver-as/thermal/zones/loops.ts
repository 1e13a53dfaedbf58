import { List } from "../list";
import { Crossing } from "./crossing";

function append(address: usize, value: f64): usize {
  store<f64>(address, value);
  return address + 8;
}

/**
 * Lays contours out as float64: for each loop its number of points, the index of its level, then each x and y.
 * A count of 0 ends them. A loop is taken apart as it is written, so that its other points start none.
 */
export function writeLoops(points: List<Crossing>): usize {
  const start = heap.alloc(8 * (4 * points.length + 1));
  let address = start;
  for (let i = 0; i < points.length; i++) {
    let point = points.at(i);
    if (!point.next) continue;
    const header = address;
    address = append(append(address, 0), point.level);
    let count = 0;
    for (let next = point.next; next; next = point.next, count++) {
      address = append(append(address, point.x), point.y);
      point.next = null;
      point = changetype<Crossing>(next);
    }
    store<f64>(header, count);
  }
  store<f64>(address, 0);
  return start;
}
