import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { useEditor } from "@/app/editor/state/editor-context";
import { presenceOf } from "@/app/teams/presence/presence-store";
import { featuresOf, isAmong } from "@/core/drawing/features";
import { fitClearOf, isAnyCovered } from "@/core/drawing/fit-clear";
import { faintPlumePoints, focusBounds, showsWell } from "@/core/drawing/focus-bounds";
import { boundsOfShapes, centreOf } from "@/core/drawing/shape";
import { visibleBounds } from "@/core/drawing/viewport";
import { boundsOverlap } from "@/core/geometry/measure";
import type { Effects } from "./heatmap/use-effects";
import { useMapCommands, useMapState } from "./map-commands";

/** px, with a margin. The legend itself cannot be measured: it takes its size from the results being fitted. */
const LEGEND_CORNERS = { thermal: { width: 280, height: 75 }, other: { width: 290, height: 130 } };

/**
 * Brings what matters into view when the study opens and when the user turns to other results, unless the user has
 * taken the map in hand meanwhile. Returns the way to fit on demand.
 */
export function useFitting({ zones, result, zoneStatus }: Effects): () => void {
  const editor = useEditor();
  const map = useMapCommands();
  const isLaidOut = useMapState(({ view }) => view.width > 0);
  const override = useMapState((state) => state.zoneOverride);
  const owed = useRef<"always" | "if-needed" | "no">("always");

  function wanted() {
    const { study, shown } = editor.store.getState();
    const plume = shown && zones.length === 0 ? faintPlumePoints(study, shown, result) : [];
    const bounds = focusBounds(study, zones, plume);
    if (!bounds) return undefined;
    const keyPoints = [...plume, ...zones.flatMap(({ polygons }) => polygons.flat(2))];
    const legend = LEGEND_CORNERS[result?.kind === "thermal" ? "thermal" : "other"];
    const isShown = showsWell(map.view, bounds) && !isAnyCovered(map.view, keyPoints, legend);
    return { viewport: fitClearOf(legend, bounds, keyPoints, map.view), isShown };
  }

  useEffect(() => {
    const stopEditor = editor.store.subscribe((now, before) => {
      const subjectOf = ({ shown, envelope }: typeof now) => [shown?.scenario, shown?.weather, envelope].join();
      // The view must hold still under a user who is drawing, whatever that does to the scenarios.
      if (now.study !== before.study) owed.current = "no";
      else if (subjectOf(now) !== subjectOf(before)) owed.current = "if-needed";
      const isFirstImport = map.store.getState().tool === "select" && featuresOf(before.study).length === 0;
      const imported =
        isFirstImport && now.study !== before.study && !focusBounds(before.study) && focusBounds(now.study);
      if (imported && !showsWell(map.view, imported)) map.fitBounds(imported);
      if (imported) owed.current = "always";
      if (now.selection === before.selection || now.isPreviewing) return;
      const shapes = featuresOf(now.study).flatMap(({ ref, shape }) => (isAmong(now.selection, ref) ? [shape] : []));
      if (shapes.length === 0 || boundsOverlap(visibleBounds(map.view), boundsOfShapes(shapes))) return;
      map.setViewport({ ...map.view, centre: centreOf(boundsOfShapes(shapes)) });
    });
    const stopMap = map.store.subscribe((now, before) => {
      if (now.view.centre !== before.view.centre || now.tool !== before.tool) owed.current = "no";
      if (now.zoneOverride?.title !== before.zoneOverride?.title) owed.current = "if-needed";
    });
    return () => {
      stopEditor();
      stopMap();
    };
  }, [editor, map]);

  const settle = useEffectEvent(() => {
    const debt = owed.current;
    const isLed = presenceOf(editor.session).getState().followed !== null || map.store.getState().isPlacing;
    if (debt === "no" || isLed || !isLaidOut) return;
    const isSolved = zoneStatus === "current";
    const fit = isSolved || debt === "always" ? wanted() : undefined;
    if (fit && (debt === "always" || !fit.isShown)) map.setViewport(fit.viewport);
    owed.current = isSolved ? "no" : debt;
  });
  useLayoutEffect(() => settle(), [isLaidOut, zones, zoneStatus, override]);

  const latest = useRef(wanted);
  useLayoutEffect(() => void (latest.current = wanted));
  return useCallback(() => {
    const fit = latest.current();
    if (fit) map.setViewport(fit.viewport);
  }, [map]);
}
