import { useMemo } from "react";
import { useEditorState } from "@/app/editor/state/editor-context";
import { useSettledStudy } from "@/app/editor/use-settled-study";
import { stoppedByFaults } from "@/core/solve/assemble-solution";
import { SolveError } from "@/core/solve/findings";
import { sliceForScenario } from "@/core/study/dependencies";
import { lookup } from "@/core/study/lookup";

/**
 * The scenario on the map, with the least study that solves it; null without one. `fault` is set where it rests on a
 * faulty value, which the study has replaced by a default.
 */
export function useShownSlice() {
  const study = useSettledStudy();
  const faults = useEditorState((state) => state.faults);
  const id = useEditorState(({ shown }) => shown?.scenario);
  const weather = useEditorState(({ shown }) => shown?.weather);
  return useMemo(() => {
    const scenario = id === undefined ? undefined : lookup(study.scenarios, id);
    if (id === undefined || !scenario) return null;
    const stopped = stoppedByFaults(study, id, faults);
    return {
      id,
      weather,
      scenario,
      slice: sliceForScenario(study, id),
      fault: stopped && new SolveError(stopped.findings),
    };
  }, [study, faults, id, weather]);
}
