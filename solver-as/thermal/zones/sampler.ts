import { FluxMeter } from "../flux-meter";

const MEMORY_BITS = 10;
/** x, y and the flux of recent points, by a hash of the point. */
const SLOT_BYTES = 24;
const MEMORY = memory.data(SLOT_BYTES << MEMORY_BITS, 8);
/** 2⁶⁴ over the golden ratio (Knuth's multiplicative hash). */
const SCATTER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

export class Sample {
  /** For a probe: the next in the same cell. */
  next: Sample | null = null;

  constructor(
    public x: f64,
    public y: f64,
    public flux: f64,
  ) {}
}

/** The flux for tracing. Contours that a wall stops together ask for the same points, so recent ones are kept. */
export class Sampler {
  constructor(private meter: FluxMeter) {
    // All ones is not a number, which equals no coordinate.
    memory.fill(MEMORY, 0xff, SLOT_BYTES << MEMORY_BITS);
  }

  fluxAt(x: f64, y: f64): f64 {
    const hash = (reinterpret<u64>(x) ^ rotl(reinterpret<u64>(y), 29)) * SCATTER;
    const slot = MEMORY + SLOT_BYTES * i32(hash >> (64 - MEMORY_BITS));
    if (load<f64>(slot) != x || load<f64>(slot, 8) != y) {
      store<f64>(slot, x);
      store<f64>(slot, y, 8);
      store<f64>(slot, this.meter.outsideAt(x, y), 16);
    }
    return load<f64>(slot, 16);
  }

  sampleAt(x: f64, y: f64): Sample {
    return new Sample(x, y, this.fluxAt(x, y));
  }
}

export function lengthOf(x: f64, y: f64): f64 {
  return sqrt(x * x + y * y);
}
