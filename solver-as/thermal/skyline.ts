import { List, Pool } from "./list";
import { Patch } from "./patch";
import { Face, Flame } from "./scene";

/**
 * A horizontal edge across a sector, and what shines just under it. The line of sight along (ux, uy, slope)
 * meets the edge, and that slope varies linearly from one side of the sector to the other.
 */
class Ledge {
  slope: f64 = 0;
  /** Of the slope, over the whole sector. */
  change: f64 = 0;
  /** 0 for a wall or a base. */
  radiance: f32 = 0;
}

/**
 * Finds what shows of the flames in one sector. Everything stands on the ground, so from near to far each edge
 * either lies under the skyline or raises it, and what lies between the two is in sight.
 */
export class Skyline {
  private ledges: Pool<Ledge> = new Pool<Ledge>();
  /** The flames under the line of sight, between a near face and a far one. */
  private overflown: List<Flame> = new List<Flame>();
  private x: f64 = 0;
  private y: f64 = 0;
  private changeX: f64 = 0;
  private changeY: f64 = 0;

  constructor(private patches: Pool<Patch>) {}

  /** `faces` are sorted, nearest first. */
  view(faces: List<Face>, fromX: f64, fromY: f64, toX: f64, toY: f64): void {
    this.x = fromX;
    this.y = fromY;
    this.changeX = toX - fromX;
    this.changeY = toY - fromY;
    this.ledges.length = 0;
    this.overflown.length = 0;
    for (let i = 0; i < faces.length; i++) {
      const face = faces.at(i);
      if (this.overflown.length > 0) this.addTopUpTo(face);
      this.addLedge(face, face.base, 0);
      const flame = face.flame;
      if (!flame) continue;
      this.addLedge(face, face.top, flame.radiance);
      if (flame.top < 0) this.crossOutline(flame);
    }
    this.climb(1, this.ledges.at(0), 0, 1);
  }

  private addLedge(face: Face, height: f64, radiance: f32): void {
    const ledge = this.ledges.take();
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
    this.addLedge(face, highest.top, highest.radiance);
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
    const shares = f64x2(from, to);
    const x = across(this.x, this.changeX, shares);
    const y = across(this.y, this.changeY, shares);
    const low = across(lower.slope, lower.change, shares);
    const high = across(upper.slope, upper.change, shares);
    const patch = this.patches.take();
    patch.x = v128.shuffle<f32>(x, x, 0, 1, 1, 0);
    patch.y = v128.shuffle<f32>(y, y, 0, 1, 1, 0);
    patch.z = v128.shuffle<f32>(low, high, 0, 1, 5, 4);
    patch.radiance = upper.radiance;
  }
}

/** A linear quantity at two shares of the sector, in the first two float32 lanes. */
function across(start: f64, change: f64, shares: v128): v128 {
  return f32x4.demote_f64x2_zero(f64x2.add(f64x2.splat(start), f64x2.mul(f64x2.splat(change), shares)));
}
