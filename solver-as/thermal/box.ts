/** m: added to a box or a reach, so that rounding leaves out nothing that lies on its edge. */
export const SAFETY: f64 = 1e-3;

/** An upright rectangle of the plan, by its centre and half sides. */
export class Box {
  x: f64 = 0;
  y: f64 = 0;
  halfWidth: f64 = 0;
  halfHeight: f64 = 0;

  set(x: f64, y: f64, halfWidth: f64, halfHeight: f64): Box {
    this.x = x;
    this.y = y;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    return this;
  }

  /** The least value over the box of a (x − x₀) + b (y − y₀). */
  least(a: f64, b: f64, x0: f64, y0: f64): f64 {
    return a * (this.x - x0) + b * (this.y - y0) - abs(a) * this.halfWidth - abs(b) * this.halfHeight;
  }

  /** 0 inside. */
  distanceTo(x: f64, y: f64): f64 {
    const offX = max(0, abs(x - this.x) - this.halfWidth);
    const offY = max(0, abs(y - this.y) - this.halfHeight);
    return sqrt(offX * offX + offY * offY);
  }
}
