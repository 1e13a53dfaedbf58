import { Ledge } from "./ledge";
import { List, Pool } from "./list";
import { END_SIDE, Patch, START_SIDE } from "./patch";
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
  private x: f64 = 0;
  private y: f64 = 0;
  private changeX: f64 = 0;
  private changeY: f64 = 0;

  constructor(private patches: Pool<Patch>) {}

  /** For a new target. */
  reset(): void {
    this.patches.length = 0;
    this.roofLedges.length = 0;
    this.sector++;
  }

  /** `faces` are sorted, nearest first. */
  view(faces: List<Face>, fromX: f64, fromY: f64, toX: f64, toY: f64): void {
    this.x = fromX;
    this.y = fromY;
    this.changeX = toX - fromX;
    this.changeY = toY - fromY;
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
    ledge.slope = height * face.nearnessFrom;
    ledge.change = height * (face.nearnessTo - face.nearnessFrom);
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

  /** Takes the ledges from `first` on, between two shares of the sector over which `skyline` is the highest so far. */
  private climb(first: i32, skyline: Ledge, from: f64, to: f64): void {
    for (let i = first; i < this.ledges.length; i++) {
      const ledge = this.ledges.at(i);
      const rise = ledge.slope - skyline.slope;
      const change = ledge.change - skyline.change;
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
    let patch = upper.patch;
    if (!patch || upper.floor != lower || upper.patchEnd != this.sector + from) {
      patch = this.patches.take();
      patch.radiance = upper.radiance;
      this.setSide(patch, START_SIDE, lower, upper, from);
      upper.patch = patch;
      upper.floor = lower;
    }
    this.setSide(patch, END_SIDE, lower, upper, to);
    upper.patchEnd = this.sector + to;
  }

  @inline
  private setSide(patch: Patch, side: i32, lower: Ledge, upper: Ledge, share: f64): void {
    const low = lower.slope + share * lower.change;
    const high = upper.slope + share * upper.change;
    patch.setSide(side, this.x + share * this.changeX, this.y + share * this.changeY, low, high);
  }
}
