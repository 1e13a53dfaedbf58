// The heat flux of solid flames. The caller describes a scene, then asks for points, bands of a grid or contours.
// Heights count from the target's. Objects cross the border as addresses, valid until the next scene.
import { listBreaks } from "./breaks";
import { makeCircle } from "./circle";
import { FluxMeter } from "./flux-meter";
import { GridFiller } from "./grid";
import { Face, Facing, Flame, Scene, Transmissivity, Vertex } from "./scene";
import { writeLoops } from "./zones/loops";
import { Probes } from "./zones/probes";
import { Sampler } from "./zones/sampler";
import { Tracer } from "./zones/tracer";

export { TILE } from "./tile";

let scene = changetype<Scene>(0);
let meter = changetype<FluxMeter>(0);
let filler = changetype<GridFiller>(0);
let levels = changetype<StaticArray<f64>>(0);
let sampler = changetype<Sampler>(0);
let probes = changetype<Probes>(0);

export function beginScene(
  facing: Facing,
  transmissivity: Transmissivity,
  clearness: f32,
  chords: i32,
  leastGain: f32,
  sameSlope: f32,
): void {
  heap.reset();
  scene = new Scene(facing, transmissivity, clearness, chords, leastGain, sameSlope);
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

/** The caller writes the rising levels at the address returned, then probes, then traces. */
export function beginContours(levelCount: i32): StaticArray<f64> {
  levels = new StaticArray<f64>(levelCount);
  sampler = new Sampler(meter);
  probes = new Probes(sampler, levels);
  return levels;
}

export function probeFront(fromX: f64, fromY: f64, toX: f64, toY: f64, depth: f64): void {
  probes.probeFront(fromX, fromY, toX, toY, depth);
}

export function probeCorner(x: f64, y: f64): void {
  probes.probeCorner(x, y);
}

/** Returns what `writeLoops` lays out. */
export function traceContours(west: f64, south: f64, size: f64, tolerance: f64, widestCell: f64): usize {
  const tracer = new Tracer(sampler, levels, tolerance, widestCell);
  return writeLoops(tracer.trace(west, south, size, probes.first, listBreaks(scene)));
}
