import { between, first, firsts, second, seconds } from "../simd/pairs";
import { Ledge } from "./ledge";
import { List, Pool } from "./list";
import { Patch, patchSide } from "./patch";
import { Face, Flame } from "./scene";

/**
 * Finds what shows of the flames in one sector. Everything stands on the ground, so from near to far each edge
 * either lies under the skyline or raises it, and what lies between the two is in sight.
 */
export class Skyline {
  private ledges: List<Ledge> = new List<Ledge>();
  private roofLedges: Pool<Ledge> = new Pool<Ledge>();
  /** The flames under the line of sight, between a near face and a far one. */
  private overflown: List<Flame> = new List<Flame>();
  /** Counts the sectors ever viewed, so that this plus a share of the sector names a direction. */
  private sector: f64 = 0;
  /** The directions of its two sides. */
  private from: v128 = f64x2.splat(0);
  private to: v128 = f64x2.splat(0);

  constructor(private patches: Pool<Patch>) {}

  /** For a new target. */
  reset(): void {
    this.patches.length = 0;
    this.roofLedges.length = 0;
    this.sector++;
  }

  /** The commonest sector: one face of a flame, with nothing before or behind it. */
  viewAlone(face: Face, from: v128, to: v128): void {
    const nearnesses = face.nearnessesAlong(from, to);
    const heights = f64x2(face.base, face.top);
    const start = patchSide(from, f64x2.mul(heights, firsts(nearnesses, nearnesses)));
    const end = patchSide(to, f64x2.mul(heights, seconds(nearnesses, nearnesses)));
    face.topLedge.radiance = changetype<Flame>(face.flame).radiance;
    if (face.top > face.base) this.extendPatch(face.baseLedge, face.topLedge, 0, 1, start, end);
    this.sector++;
  }

  /** `faces` are sorted, nearest first. */
  view(faces: List<Face>, from: v128, to: v128): void {
    this.from = from;
    this.to = to;
    this.ledges.length = 0;
    this.overflown.length = 0;
    let last = faces.length - 1;
    while (!faces.at(last).flame) last--;
    for (let i = 0; i <= last; i++) {
      const face = faces.at(i);
      if (this.overflown.length > 0) this.addTopUpTo(face);
      this.addLedge(face.baseLedge, face, face.base, 0);
      const flame = face.flame;
      if (!flame) continue;
      this.addLedge(face.topLedge, face, face.top, flame.radiance);
      if (flame.top < 0) this.crossOutline(flame);
    }
    this.climb(1, this.ledges.at(0), 0, 1);
    this.sector++;
  }

  @inline
  private addLedge(ledge: Ledge, face: Face, height: f64, radiance: f32): void {
    this.ledges.push(ledge);
    ledge.slopes = f64x2.mul(f64x2.splat(height), face.nearnesses);
    ledge.radiance = radiance;
  }

  private addTopUpTo(face: Face): void {
    let highest = this.overflown.at(0);
    for (let i = 1; i < this.overflown.length; i++) {
      const flame = this.overflown.at(i);
      if (flame.top > highest.top || (flame.top == highest.top && flame.power > highest.power)) highest = flame;
    }
    this.addLedge(this.roofLedges.take(), face, highest.top, highest.radiance);
  }

  private crossOutline(flame: Flame): void {
    const overflown = this.overflown;
    for (let i = 0; i < overflown.length; i++) {
      if (overflown.at(i) != flame) continue;
      overflown.put(i, overflown.at(--overflown.length));
      return;
    }
    overflown.push(flame);
  }

  /** Takes the ledges from `next` on, between two shares of the sector over which `skyline` is the highest so far. */
  private climb(next: i32, skyline: Ledge, from: f64, to: f64): void {
    const ledges = this.ledges;
    for (let i = next, count = ledges.length; i < count; i++) {
      const ledge = ledges.at(i);
      const rises = f64x2.sub(ledge.slopes, skyline.slopes);
      const rise = first(rises);
      const change = second(rises) - rise;
      const riseFrom = rise + from * change;
      const riseTo = rise + to * change;
      if (riseFrom <= 0 && riseTo <= 0) continue;
      if (riseFrom < 0) {
        const crossing = -rise / change;
        this.climb(i + 1, skyline, from, crossing);
        from = crossing;
      } else if (riseTo < 0) {
        const crossing = -rise / change;
        this.climb(i + 1, skyline, crossing, to);
        to = crossing;
      }
      if (ledge.radiance > 0) this.addPatch(skyline, ledge, from, to);
      skyline = ledge;
    }
  }

  private addPatch(lower: Ledge, upper: Ledge, from: f64, to: f64): void {
    const opening = firsts(lower.slopes, upper.slopes);
    const closing = seconds(lower.slopes, upper.slopes);
    const start = patchSide(between(this.from, this.to, from), between(opening, closing, from));
    const end = patchSide(between(this.from, this.to, to), between(opening, closing, to));
    this.extendPatch(lower, upper, from, to, start, end);
  }

  /** Widens the patch that ends where this one starts between the same ledges, or else begins one. */
  @inline
  private extendPatch(lower: Ledge, upper: Ledge, from: f64, to: f64, start: v128, end: v128): void {
    let patch = changetype<Patch>(upper.patch);
    if (upper.patchEnd != this.sector + from || upper.floor != lower) {
      patch = this.patches.take();
      patch.radiance = upper.radiance;
      patch.start = start;
      upper.patch = patch;
      upper.floor = lower;
    }
    patch.end = end;
    upper.patchEnd = this.sector + to;
  }
}
