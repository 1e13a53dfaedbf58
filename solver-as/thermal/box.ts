/** An upright rectangle of the plan, by its centre and half sides. */
export class Box {
  x: f64 = 0;
  y: f64 = 0;
  halfWidth: f64 = 0;
  halfHeight: f64 = 0;

  /** The least value over the box of a (x − x₀) + b (y − y₀). */
  least(a: f64, b: f64, x0: f64, y0: f64): f64 {
    return a * (this.x - x0) + b * (this.y - y0) - abs(a) * this.halfWidth - abs(b) * this.halfHeight;
  }
}
