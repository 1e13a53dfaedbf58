import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useMessages } from "@/app/i18n/language";
import { useMapCommands } from "@/app/map/map-commands";
import { Button } from "@/app/ui/button";
import { Hint, Row, Section } from "@/app/ui/section";
import { useCanEdit, useEditorState } from "../../state/editor-context";
import styles from "../inspector.module.css";
import { firstStepMessages } from "./messages";

function Step(props: { number: number; title: string; hint: string; isDone?: boolean; children?: ReactNode }) {
  return (
    <li data-done={props.isDone}>
      <span className={styles.stepMark}>{props.isDone ? <Check size={12} /> : props.number}</span>
      <strong>{props.title}</strong>
      {!props.isDone && <Hint>{props.hint}</Hint>}
      {!props.isDone && props.children && <Row>{props.children}</Row>}
    </li>
  );
}

/** Shown until the study has something that burns or leaks. */
export function FirstSteps() {
  const t = useMessages(firstStepMessages);
  const map = useMapCommands();
  const hasBoundary = useEditorState(({ study }) => study.site.boundary !== undefined);
  const hasSource = useEditorState(({ study }) => Object.keys({ ...study.fires, ...study.releases }).length > 0);
  if (!useCanEdit() || hasSource) return null;
  return (
    <Section title={t("title")}>
      <ol className={styles.steps}>
        <Step number={1} title={t("boundary")} hint={t("boundaryHint")} isDone={hasBoundary}>
          <Button onClick={() => map.setTool("boundary")}>{t("drawBoundary")}</Button>
        </Step>
        <Step number={2} title={t("source")} hint={t("sourceHint")}>
          <Button onClick={() => map.setTool("rectangle")}>{t("drawFire")}</Button>
          <Button onClick={() => map.setTool("release")}>{t("placeRelease")}</Button>
        </Step>
        <Step number={3} title={t("refine")} hint={t("refineHint")} />
      </ol>
    </Section>
  );
}
