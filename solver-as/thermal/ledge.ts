import { Patch } from "./patch";

/**
 * A horizontal edge across a sector, and what shines just under it. The line of sight along (ux, uy, slope)
 * meets the edge, and that slope varies linearly from one side of the sector to the other.
 */
export class Ledge {
  /** At the two sides of the sector. */
  slopes: v128 = f64x2.splat(0);
  /** 0 for a wall or a base. */
  radiance: f32 = 0;
  /** The last patch seen under it, the ledge under that patch, and where it ended: the next one may only widen it. */
  patch: Patch | null = null;
  floor: Ledge | null = null;
  patchEnd: f64 = -1;
}
