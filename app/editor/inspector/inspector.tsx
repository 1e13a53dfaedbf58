import type { ComponentType } from "react";
import { PlanInspector } from "@/app/exchange/plan-inspector";
import { NeighbourInspector } from "@/app/risk/neighbour-inspector";
import { ReleaseInspector } from "@/app/toxic/release-inspector";
import { SubstanceInspector } from "@/app/toxic/substance-inspector";
import { WeatherInspector } from "@/app/toxic/weather-inspector";
import { FaultBarrier } from "../shell/fault-barrier";
import { useEditorState } from "../state/editor-context";
import type { Selected } from "../state/editor-store";
import { BackdropInspector } from "./backdrop-inspector";
import { EntityErrors, EntityWarnings } from "./entity-findings";
import { FireInspector } from "./fire/fire-inspector";
import { InspectorHeader } from "./inspector-header";
import styles from "./inspector.module.css";
import { ReceptorInspector } from "./receptor-inspector";
import { ScenarioInspector } from "./scenario-inspector";
import { SelectionInspector } from "./selection-inspector";
import { SiteInspector } from "./site/site-inspector";
import { useFocusPath } from "./use-focus-path";
import { WallInspector } from "./wall/wall-inspector";

type Inspected = Exclude<Selected["collection"], "causes">;

const INSPECTORS: Record<Inspected, ComponentType<{ id: string }>> = {
  site: SiteInspector,
  scenarios: ScenarioInspector,
  fires: FireInspector,
  walls: WallInspector,
  releases: ReleaseInspector,
  substances: SubstanceInspector,
  weathers: WeatherInspector,
  receptors: ReceptorInspector,
  neighbours: NeighbourInspector,
  backdrops: BackdropInspector,
  plans: PlanInspector,
};

function EntityInspector({ subject }: { subject: Selected }) {
  const Fields = INSPECTORS[subject.collection as Inspected];
  return (
    <>
      <InspectorHeader subject={subject} />
      <div className={styles.body}>
        <FaultBarrier>
          <EntityErrors subject={subject} />
          <Fields id={subject.id} />
          <EntityWarnings subject={subject} />
        </FaultBarrier>
      </div>
    </>
  );
}

/** With nothing selected it shows the scenario on the map, or else the site. A cause is edited in its tree. */
export function Inspector() {
  useFocusPath();
  const selection = useEditorState((state) => state.selection).filter(({ collection }) => collection !== "causes");
  const shown = useEditorState((state) => state.shown?.scenario);
  if (selection.length > 1) return <SelectionInspector selection={selection} />;
  const fallback: Selected = shown ? { collection: "scenarios", id: shown } : { collection: "site", id: "site" };
  const subject = selection[0] ?? fallback;
  return <EntityInspector key={`${subject.collection}.${subject.id}`} subject={subject} />;
}
