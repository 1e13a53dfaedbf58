import type { Grid } from "@/core/solve/field";
import { toRgba, type Theme } from "@/core/style/colors";
import { MAP_COLORS } from "@/core/style/features";
import { rampPosition, rampScale } from "@/core/style/ramp-scale";
import { HEAT_RAMPS, rampColor } from "@/core/style/ramps";
import type { Chart } from "./chart";

const BANDS_PER_DECADE = 3;

export interface Band {
  from: number;
  color: string;
  isDecade: boolean;
}

/** The map's ramp in steps, lowest first. They are opaque, since each is painted over the one below. */
export function rasterBands({ values }: Grid, marks: Chart["thresholds"] = [], theme: Theme): Band[] {
  const peak = values.reduce((a, b) => Math.max(a, b), 0);
  const scale = rampScale({ quantity: "concentration", unit: "", marks }, peak);
  const ground = toRgba(MAP_COLORS.halo[theme]);
  return Array.from({ length: Math.round(BANDS_PER_DECADE * Math.log10(scale.max / scale.min)) }, (_, index) => {
    const from = scale.min * 10 ** ((index + 1) / BANDS_PER_DECADE);
    const [red, green, blue, alpha] = rampColor(HEAT_RAMPS[theme], rampPosition(scale, from));
    const channels = [red, green, blue].map((own, i) => Math.round(ground[i]! + ((own - ground[i]!) * alpha) / 255));
    return { from, color: `rgb(${channels.join(",")})`, isDecade: (index + 1) % BANDS_PER_DECADE === 0 };
  });
}
