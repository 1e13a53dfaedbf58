// The heat flux of solid flames. The caller describes a scene, then asks for points or bands of a grid.
// Heights count from the target's. Objects cross the border as addresses, valid until the next scene.
import { makeCircle } from "./circle";
import { FluxMeter } from "./flux-meter";
import { GridFiller } from "./grid";
import { Face, Facing, Flame, Scene, Transmissivity, Vertex } from "./scene";

export { TILE } from "./tile";

let scene = changetype<Scene>(0);
let meter = changetype<FluxMeter>(0);
let filler = changetype<GridFiller>(0);

export function beginScene(
  facing: Facing,
  transmissivity: Transmissivity,
  clearness: f32,
  chords: i32,
  leastGain: f32,
): void {
  heap.reset();
  scene = new Scene(facing, transmissivity, clearness, chords, leastGain);
}

export function addVertex(x: f64, y: f64): Vertex {
  return scene.addVertex(x, y);
}

/** A polygon then takes its sides, counter-clockwise. */
export function addFlame(power: f64, top: f64, centreX: f64, centreY: f64): Flame {
  return scene.addFlame(power, top, centreX, centreY);
}

export function addSide(flame: Flame, from: Vertex, to: Vertex, base: f64): void {
  flame.addSide(from, to, base);
}

export function addCircle(flame: Flame, radius: f64, base: f64, fewestChords: i32): void {
  makeCircle(scene, flame, radius, base, fewestChords);
}

export function addWall(from: Vertex, to: Vertex, top: f64): void {
  scene.walls.push(new Face(from, to, top, top, null));
}

export function endScene(): void {
  meter = new FluxMeter(scene);
  filler = new GridFiller(scene, meter);
}

export function fluxAt(x: f64, y: f64): f32 {
  return meter.at(x, y);
}

export function fillBand(
  x: f64,
  y: f64,
  cellWidth: f64,
  cellHeight: f64,
  columns: i32,
  firstRow: i32,
  endRow: i32,
): usize {
  return filler.fillBand(x, y, cellWidth, cellHeight, columns, firstRow, endRow);
}
