import { List } from "../list";
import { lengthOf, Sample, Sampler } from "./sampler";

/** m */
const FIRST_OFFSET: f64 = 0.04;
/** m between the lines of probes, unless that would make more of them than the most. */
const LINE_SPACING: f64 = 8;
const MOST_LINES = 25;
/** m round a corner, where a beam through a gap begins. */
const INNER_RADIUS: f64 = 0.12;
const OUTER_RADIUS: f64 = 0.8;
const CORNER_PROBES = 7;
/** A summit between probes is taken to be no more than this many times higher than they are. */
const HIDDEN_RISE: f64 = 1.5;
const MOST_CLIMBING_STEPS = 60;
const COMPASS_POINTS = 8;

function isAbove(flux: f64, line: List<Sample>, index: i32): bool {
  for (let i = max(0, index - 1); i <= min(line.length - 1, index + 1); i++) if (line.at(i).flux > flux) return false;
  return true;
}

/** Samples taken before the tracing, so that every detached part of a zone holds one. */
export class Probes {
  /** The others follow by `next`. */
  first: Sample | null = null;

  /** `levels` rise. */
  constructor(
    private sampler: Sampler,
    private levels: StaticArray<f64>,
  ) {}

  /** Along the normals on the right of a face or a wall, ever wider apart to `depth` m, and at the summits between. */
  probeFront(fromX: f64, fromY: f64, toX: f64, toY: f64, depth: f64): void {
    const alongX = toX - fromX;
    const alongY = toY - fromY;
    const length = lengthOf(alongX, alongY);
    // An odd count puts a line at the middle, where a symmetric zone is last to vanish.
    const count = min(MOST_LINES, i32(ceil(length / LINE_SPACING)) | 1);
    const lines = new List<List<Sample>>();
    for (let i = 0; i < count; i++) {
      const share = (i + 0.5) / count;
      lines.push(
        this.probeLine(fromX + share * alongX, fromY + share * alongY, alongY / length, -alongX / length, depth),
      );
    }
    for (let i = 0; i < count; i++) {
      const line = lines.at(i);
      const before = lines.at(max(0, i - 1));
      const after = lines.at(min(count - 1, i + 1));
      for (let j = 0; j < line.length; j++) {
        const sample = line.at(j);
        if (!isAbove(sample.flux, line, j) || !isAbove(sample.flux, before, j) || !isAbove(sample.flux, after, j))
          continue;
        const next = line.at(min(line.length - 1, j + 1));
        this.climb(sample, max(1, lengthOf(next.x - sample.x, next.y - sample.y) / 2));
      }
    }
  }

  probeCorner(x: f64, y: f64): void {
    for (let i = 0; i < CORNER_PROBES; i++) {
      const east = Math.cos((2 * Math.PI * i) / CORNER_PROBES);
      const north = Math.sin((2 * Math.PI * i) / CORNER_PROBES);
      this.keep(this.sampler.sampleAt(x + INNER_RADIUS * east, y + INNER_RADIUS * north));
      this.keep(this.sampler.sampleAt(x + OUTER_RADIUS * east, y + OUTER_RADIUS * north));
    }
  }

  private keep(probe: Sample): void {
    probe.next = this.first;
    this.first = probe;
  }

  private probeLine(x: f64, y: f64, east: f64, north: f64, depth: f64): List<Sample> {
    const faint = this.levels[0] / HIDDEN_RISE;
    const line = new List<Sample>();
    let last: f64 = 0;
    for (let offset = FIRST_OFFSET; offset < depth; offset = 0.4 + 1.8 * offset) {
      const probe = this.sampler.sampleAt(x + offset * east, y + offset * north);
      line.push(probe);
      this.keep(probe);
      if (probe.flux < faint && probe.flux < last && offset > LINE_SPACING) break;
      last = probe.flux;
    }
    return line;
  }

  /** From a sample a little under a level, walks uphill until the level is reached or the summit falls short of it. */
  private climb(start: Sample, stride: f64): void {
    let level: f64 = 0;
    for (let i = 0; i < this.levels.length; i++) {
      if (this.levels[i] > start.flux && this.levels[i] < HIDDEN_RISE * start.flux) level = this.levels[i];
    }
    let best = start;
    for (let steps = 0; steps < MOST_CLIMBING_STEPS && best.flux < level && stride > FIRST_OFFSET; steps++) {
      const here = best;
      let lowest = here.flux;
      for (let i = 0; i < COMPASS_POINTS; i++) {
        const angle = (2 * Math.PI * i) / COMPASS_POINTS;
        const sample = this.sampler.sampleAt(here.x + stride * Math.cos(angle), here.y + stride * Math.sin(angle));
        lowest = min(lowest, sample.flux);
        // A leap has gone through a wall or into a flame, and off this hill.
        if (sample.flux > best.flux && sample.flux < HIDDEN_RISE * level) best = sample;
      }
      if (best != here) continue;
      if (here.flux + 2 * (here.flux - lowest) < level) break;
      stride /= 3;
    }
    if (best != start) this.keep(best);
  }
}
