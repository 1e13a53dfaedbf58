import { footprintArea, footprintRing } from "@/core/geometry/footprint";
import { boundsOf, distanceBetween, padBounds } from "@/core/geometry/measure";
import { circleRing } from "@/core/geometry/rings";
import { ringSegments, type Segment } from "@/core/geometry/segments";
import type { Point, Ring } from "@/core/geometry/types";
import type { Footprint } from "@/core/study/types";
import { foldEdgeWalls } from "../edge-walls";
import type { FluxAt } from "../flux-kernel";
import type { Flame, ThermalScene } from "../thermal-scene";
import { probeCorner, probeFront, type Front } from "./probes";
import type { Survey } from "./trace-contours";

/** m */
const TOLERANCE = 0.02;
/** m: where there are more faces and sides of walls than a crowd, each point is dear. Distances stay within 0.1 m. */
const CROWDED_TOLERANCE = 0.05;
const CROWD = 200;
/** Beyond a kilometre, float32 rounding moves a contour by more than that. */
const TOLERANCE_PER_METRE = 2e-5;
/** In wall heights: farther behind a wall, its shadow changes too slowly to hide a part of a zone from the flames' own probes. */
const SHADOW_DEPTH = 15;
/** A finely drawn outline is probed along no more of its sides than this, spread evenly. */
const MOST_FRONTS = 200;

/** kW: no target at d m from a flame receives more than this over d². */
function intensityOf({ footprint, base, top, power }: Flame, targetHeight: number): number {
  const [west, south, east, north] = boundsOf(footprintRing(footprint));
  const silhouette =
    Math.hypot(east - west, north - south) * (top - base) + (targetHeight > top ? footprintArea(footprint) : 0);
  return (power * silhouette) / Math.PI;
}

/** m from the nearest footprint, beyond which the flux stays under `level`. */
export const reachOf = (flames: Flame[], targetHeight: number, level: number): number =>
  Math.sqrt(flames.reduce((sum, flame) => sum + intensityOf(flame, targetHeight), 0) / level);

/** An octagon whose sides touch a circle. */
const ringRound = (footprint: Footprint): Ring =>
  "polygon" in footprint
    ? footprint.polygon
    : circleRing(footprint.circle.centre, footprint.circle.diameter / 2 / Math.cos(Math.PI / 8), 8);

function thinned(fronts: Front[]): Front[] {
  if (fronts.length <= MOST_FRONTS) return fronts;
  const stride = fronts.reduce((sum, { from, to }) => sum + distanceBetween(from, to), 0) / MOST_FRONTS;
  let walked = 0;
  return fronts.filter(
    ({ from, to }) => Math.floor(walked / stride) < Math.floor((walked += distanceBetween(from, to)) / stride),
  );
}

/**
 * Looks for every part of the zones. A detached part holds a summit of the flux, and summits stand only
 * where a flame's base or a wall casts a shadow, so the probes start from faces and walls.
 */
export function surveyScene(scene: ThermalScene, fluxAt: FluxAt, levels: number[]): Survey {
  const { flames, targetHeight } = scene;
  const reach = reachOf(flames, targetHeight, Math.min(...levels));
  const bounds = padBounds(boundsOf(flames.flatMap(({ footprint }) => footprintRing(footprint))), reach + 1);
  const { sides, screens } = foldEdgeWalls(scene);
  const faces = flames.flatMap(({ footprint }, i) => {
    const ring = sides[i]?.map(({ from }) => from) ?? ringRound(footprint);
    return thinned(ringSegments(ring).map(([from, to]) => ({ from, to, depth: reach })));
  });
  const walls = screens.flatMap(({ from, to, height }) => {
    const depth = Math.min(reach, SHADOW_DEPTH * height);
    return [
      { from, to, depth },
      { from: to, to: from, depth },
    ];
  });
  const fronts = [...faces, ...walls];
  const corners = new Map<string, Point>(fronts.map(({ from }) => [from.join(), from]));
  return {
    bounds,
    probes: [
      ...fronts.flatMap((front) => probeFront(fluxAt, levels, front)),
      ...[...corners.values()].flatMap((corner) => probeCorner(fluxAt, corner)),
    ],
    jumps: [
      ...sides.flatMap((ring = []) => ringSegments(ring.map(({ from }) => from))),
      ...screens.map(({ from, to }): Segment => [from, to]),
    ],
    tolerance: Math.max(fronts.length > CROWD ? CROWDED_TOLERANCE : TOLERANCE, TOLERANCE_PER_METRE * reach),
    widestCell: Math.max(2, reach / 12),
  };
}
