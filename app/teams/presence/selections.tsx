"use client";

import { useStudy } from "@/app/editor/state/editor-context";
import { useMapState } from "@/app/map/map-commands";
import { featuresOf, isAmong } from "@/core/drawing/features";
import { strokeData } from "@/core/drawing/screen-path";
import { outlineOf, type Shape } from "@/core/drawing/shape";
import type { MapView } from "@/core/drawing/viewport";
import { personStyle } from "../parts/avatar";
import { usePresence } from "./presence-store";
import styles from "./presence.module.css";

const MARKER_RING_PIXELS = 11;

const lineOf = (shape: Shape, { metresPerPixel }: MapView) =>
  outlineOf(shape.kind === "point" ? { ...shape, kind: "circle", radius: MARKER_RING_PIXELS * metresPerPixel } : shape);

/** What each colleague has selected, outlined in their colour. */
export function Selections() {
  const study = useStudy();
  const view = useMapState((state) => state.view);
  const selecting = usePresence((state) => state.whereabouts).filter(({ selection }) => selection.length > 0);
  return (
    <svg aria-hidden className={styles.selections}>
      {selecting.map(({ client, user, selection }) => {
        const selected = featuresOf(study).filter(({ ref }) => isAmong(selection, ref));
        const data = strokeData(
          view,
          selected.map(({ shape }) => lineOf(shape, view)),
        );
        return (
          <g key={client} data-selected-by={user.name} style={personStyle(user)}>
            <path d={data} className={styles.halo} />
            <path d={data} />
          </g>
        );
      })}
    </svg>
  );
}
