import { exposeTarget } from "./exposure";
import { FocusTree } from "./focus-tree";
import { Pool } from "./list";
import { Patch } from "./patch";
import { Scene } from "./scene";
import { Skyline } from "./skyline";
import { Sweep } from "./sweep";
import { worstFlux } from "./worst-normal";

/** The flux at one target, in closed form: no ray is sampled, so the edge of a shadow is as exact as the rest. */
export class FluxMeter {
  private focuses: FocusTree;
  private patches: Pool<Patch>;
  private sweep: Sweep;

  constructor(private scene: Scene) {
    const patches = new Pool<Patch>();
    this.patches = patches;
    this.focuses = new FocusTree(scene);
    this.sweep = new Sweep(new Skyline(patches));
  }

  /** kW/m² */
  at(x: f64, y: f64): f32 {
    const scene = this.scene;
    const focus = this.focuses.focusAt(x, y);
    const engulfing = exposeTarget(scene, focus.flames, x, y);
    if (engulfing > 0) return engulfing;
    this.sweep.run(focus, x, y);
    const flux = worstFlux(this.patches, scene.facing, scene.leastGain);
    return flux > scene.greatestPower ? scene.greatestPower : flux;
  }
}
