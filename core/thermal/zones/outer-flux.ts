import { distanceToFootprint, footprintRing } from "@/core/geometry/footprint";
import { boundsOf, boundsOverlap, padBounds } from "@/core/geometry/measure";
import { distanceToSegment } from "@/core/geometry/segments";
import type { Point } from "@/core/geometry/types";
import { foldEdgeWalls, type Side } from "../edge-walls";
import { fluxMeter, type FluxAt } from "../flux-kernel";
import type { ThermalScene } from "../thermal-scene";

/** m */
const ON_OUTLINE = 1e-3;

function nearestSide(point: Point, sides: Side[]): Side {
  const distances = sides.map(({ from }, i) => distanceToSegment(point, from, sides[(i + 1) % sides.length]!.from));
  return sides[distances.indexOf(Math.min(...distances))]!;
}

/**
 * The flux for tracing zones, which leave the footprints out: inside one, it is 0 behind a side that is dark at the
 * target's height. With Φ₀ there, the shadow at the foot of a bund wall would be a strip a few centimetres wide
 * between two contours, and following it would take most of the time.
 */
export function outerFlux(scene: ThermalScene): FluxAt {
  const { flames, targetHeight } = scene;
  const fluxAt = fluxMeter(scene);
  const { sides } = foldEdgeWalls(scene);
  const shaded = flames
    .map(({ footprint, base }, i) => ({
      footprint,
      base,
      sides: sides[i],
      bounds: padBounds(boundsOf(footprintRing(footprint)), 1),
    }))
    .filter(({ base, sides }) => base > targetHeight || sides?.some((side) => side.base > targetHeight));
  if (shaded.length === 0) return fluxAt;
  const powers = flames.map(({ power }) => Math.fround(power));
  const isInShade = (point: Point) =>
    shaded.some(
      ({ footprint, sides, bounds }) =>
        boundsOverlap(bounds, [...point, ...point]) &&
        distanceToFootprint(point, footprint) < ON_OUTLINE &&
        (!sides || nearestSide(point, sides).base > targetHeight),
    );
  return (x, y) => {
    const flux = fluxAt(x, y);
    return powers.includes(flux) && isInShade([x, y]) ? 0 : flux;
  };
}
