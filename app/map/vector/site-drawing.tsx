"use client";

import { useMemo, type ReactNode } from "react";
import { useMessages } from "@/app/i18n/language";
import type { Contour } from "@/core/drawing/contours";
import { boundsContain } from "@/core/drawing/hit";
import { placeLabels } from "@/core/drawing/place-labels";
import type { MapView, Pixel } from "@/core/drawing/viewport";
import type { Bounds } from "@/core/geometry/types";
import type { Study } from "@/core/study/types";
import type { Theme } from "@/core/style/colors";
import { MAP_COLORS } from "@/core/style/features";
import { mapMessages } from "../messages";
import { ContourLines } from "./contour-lines";
import { contourLabels, featureLabels } from "./label-requests";
import { FormerShapes, NeighbourShapes, SiteShapes } from "./site-shapes";
import { textWidth } from "./text-width";
import styles from "./vector.module.css";

interface SiteDrawingProps {
  view: MapView;
  theme: Theme;
  study: Study;
  /** Their fires are drawn burning, and their collapsed walls fallen. */
  scenarios: readonly string[];
  contours: readonly Contour[];
  isFilled?: boolean;
  isOutdated?: boolean;
  /** An earlier version, drawn in grey underneath. */
  former?: { study: Study; contours: readonly Contour[] };
  /** Boxes in pixels that controls cover, where no label goes. */
  covered?: readonly Bounds[];
  /** SVG in pixels, drawn on top. */
  children?: ReactNode;
}

/** The site, its contours and their labels. They are SVG, so they stay sharp and outlive the graphics context. */
export function SiteDrawing(props: SiteDrawingProps) {
  const { view, theme, study, scenarios, contours, former, covered } = props;
  const t = useMessages(mapMessages);
  const canvas = { view, theme };
  const labels = useMemo(() => {
    const isInSight = (pixel: Pixel) =>
      boundsContain([0, 0, view.width, view.height], pixel) && !covered?.some((box) => boundsContain(box, pixel));
    const names = featureLabels(view, study, scenarios, t);
    const named = (kind: string) => names.filter((label) => label.kind === kind);
    return placeLabels(
      [...named("feature"), ...contourLabels(view, contours, t), ...named("surrounding")],
      isInSight,
      textWidth,
    );
  }, [view, study, scenarios, contours, covered, t]);

  return (
    <svg className={styles.drawing} data-outdated={props.isOutdated || undefined} aria-hidden>
      <NeighbourShapes {...canvas} neighbours={study.neighbours} />
      {former && <ContourLines {...canvas} contours={former.contours} isFormer />}
      {former && <FormerShapes {...canvas} study={former.study} />}
      <g className={styles.result}>
        <ContourLines {...canvas} contours={contours} isFilled={props.isFilled} />
      </g>
      <SiteShapes {...canvas} study={study} scenarios={scenarios} />
      {labels.map(({ kind, text, at, width, angle = 0, color, halo = MAP_COLORS.halo }, index) => (
        <g key={index} className={styles[kind]} transform={`translate(${at}) rotate(${angle})`}>
          {kind === "contour" && (
            <rect x={-width / 2 - 4} y={-7} width={width + 8} height={14} rx={7} fill={halo[theme]} />
          )}
          <text fill={color[theme]} stroke={kind === "contour" ? undefined : halo[theme]}>
            {text}
          </text>
        </g>
      ))}
      {props.children}
    </svg>
  );
}
