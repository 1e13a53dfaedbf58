import { project, type Pixel } from "@/core/drawing/viewport";
import { footprintRing } from "@/core/geometry/footprint";
import { boundsOf, centroid } from "@/core/geometry/measure";
import type { Bounds, Point } from "@/core/geometry/types";
import { FEATURE_STYLES } from "@/core/style/features";
import { THRESHOLD_STYLES, thresholdLabel } from "@/core/style/thresholds";
import type { Sheet } from "./sheet";
import { shortened, text, textWidth, type TextStyle } from "./svg";

interface Label {
  content: string;
  /** Best first. */
  places: Pixel[];
  style: TextStyle;
}

const SIZE = 10;
const LONGEST = 150;
/** Zone labels line up north-east of the source where there is room. */
const FAVOURED_BEARING = 0.9;
/** px: a name on anything smaller would hide it. */
const SMALLEST_NAMED = 22;

function zoneLabels({ zones, view, theme }: Sheet): Label[] {
  return zones.flatMap(({ threshold, polygons }) =>
    polygons.flatMap(([outer = []]) => {
      const pixels = outer.map((point) => project(view, point));
      const [left, top, right, bottom] = boundsOf(pixels);
      if (Math.max(right - left, bottom - top) < SMALLEST_NAMED) return [];
      const offBearing = ([x, y]: Pixel) =>
        -Math.cos(Math.atan2(x - (left + right) / 2, (top + bottom) / 2 - y) - FAVOURED_BEARING);
      return {
        content: thresholdLabel(threshold),
        places: pixels.toSorted((a, b) => offBearing(a) - offBearing(b)),
        style: { isStrong: true, color: THRESHOLD_STYLES[threshold].color[theme] },
      };
    }),
  );
}

function nameLabels({ study, view, theme }: Sheet): Label[] {
  const label = (name: string | undefined, point: Point, isMarker: boolean, color?: string): Label[] => {
    if (!name) return [];
    const content = shortened(name, LONGEST, SIZE);
    const [x, y] = project(view, point);
    const side = textWidth(content, SIZE) / 2 + 9;
    const beside: Pixel[] = [[x, y + 13], [x, y - 13], [x + side, y], [x - side, y]];
    return [{ content, places: isMarker ? beside : [[x, y], ...beside.slice(0, 2)], style: { color } }];
  };
  const isLarge = (points: Point[]) => {
    const [west, south, east, north] = boundsOf(points);
    return Math.max(east - west, north - south) / view.metresPerPixel >= SMALLEST_NAMED;
  };
  const blue = FEATURE_STYLES.neighbour.stroke[theme];
  return [
    ...Object.values(study.fires).flatMap(({ name, footprint }) => {
      const ring = footprintRing(footprint);
      return isLarge(ring) ? label(name, centroid(ring), false) : [];
    }),
    ...[...Object.values(study.releases), ...Object.values(study.receptors)].flatMap(({ name, position }) =>
      label(name, position, true),
    ),
    ...Object.values(study.neighbours).flatMap(({ name, shape }) => {
      if ("point" in shape) return label(name, shape.point, true, blue);
      if ("polygon" in shape) return label(name, centroid(shape.polygon), !isLarge(shape.polygon), blue);
      const middle = Math.floor(shape.path.length / 2);
      const [from, to] = [shape.path[middle - 1]!, shape.path[middle]!];
      return label(name, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], true, blue);
    }),
  ];
}

const overlap = (a: Bounds, b: Bounds) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Each label goes to its first free place, or is left out. `reserved` boxes, in pixels, stay clear. */
export function labels(sheet: Sheet, reserved: Bounds[]): string[] {
  const taken = [...reserved];
  const isFree = (box: Bounds) =>
    box[0] > 0 && box[1] > 0 && box[2] < sheet.view.width && box[3] < sheet.view.height &&
    !taken.some((other) => overlap(box, other));
  return [...zoneLabels(sheet), ...nameLabels(sheet)].flatMap(({ content, places, style }) => {
    const half = textWidth(content, SIZE) / 2 + 3;
    const boxAt = ([x, y]: Pixel): Bounds => [x - half, y - 6.5, x + half, y + 6.5];
    const place = places.find((candidate) => isFree(boxAt(candidate)));
    if (!place) return [];
    taken.push(boxAt(place));
    return text(content, place, sheet.theme, { ...style, size: SIZE, anchor: "middle", hasHalo: true });
  });
}
