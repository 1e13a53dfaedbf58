import type { Point } from "@/core/geometry/types";
import { project, type MapView, type Pixel } from "./viewport";

/** px beyond the edges, so that no cut end shows. */
const MARGIN = 16;

/** The part of a segment that is on screen, by Liang and Barsky's method. */
function clipToScreen({ width, height }: MapView, from: Pixel, to: Pixel): [Pixel, Pixel] | undefined {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1] as const) {
    const step = to[axis] - from[axis];
    const [low, high] = [-MARGIN - from[axis], (axis ? height : width) + MARGIN - from[axis]];
    if (step === 0 && (low > 0 || high < 0)) return undefined;
    if (step === 0) continue;
    enter = Math.max(enter, Math.min(low / step, high / step));
    leave = Math.min(leave, Math.max(low / step, high / step));
  }
  const at = (share: number): Pixel => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
  return enter > leave ? undefined : [enter === 0 ? from : at(enter), leave === 1 ? to : at(leave)];
}

/** The stretches of a line that are on screen. Seen from close, a whole 10 km contour would be a million dashes. */
export function visibleRuns(view: MapView, line: readonly Point[]): Pixel[][] {
  const pixels = line.map((point) => project(view, point));
  const runs: Pixel[][] = [];
  for (let at = 1; at < pixels.length; at++) {
    const part = clipToScreen(view, pixels[at - 1]!, pixels[at]!);
    if (!part) continue;
    if (runs.at(-1)?.at(-1) === part[0]) runs.at(-1)!.push(part[1]);
    else runs.push(part);
  }
  return runs;
}

const runData = (run: Pixel[]) => `M${run.map(([x, y]) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`)}`;

/** SVG path data for stroking lines. */
export const strokeData = (view: MapView, lines: readonly (readonly Point[])[]): string =>
  lines.flatMap((line) => visibleRuns(view, line).map(runData)).join("");

/** SVG path data for filling rings. */
export const fillData = (view: MapView, rings: readonly (readonly Point[])[]): string =>
  rings.map((ring) => `${runData(ring.map((point) => project(view, point)))}Z`).join("");
