"use client";

import { useCanEdit, useEditor, useEditorState } from "@/app/editor/state/editor-context";
import { CheckboxField } from "@/app/fields/checkbox-field";
import { NumberField } from "@/app/fields/number-field";
import { PointField } from "@/app/fields/point-field";
import { withoutDust } from "@/app/fields/typed-number";
import { useCheckedEdits } from "@/app/fields/use-field";
import { useMessages } from "@/app/i18n/language";
import { Row, Section } from "@/app/ui/section";
import { Segmented } from "@/app/ui/segmented";
import { toast } from "@/app/ui/toast";
import { pulsesOf, releasedMass } from "@/core/release/pulses";
import { lookup } from "@/core/study/lookup";
import { Composition } from "./release/composition";
import { releaseMessages } from "./release/messages";
import { StepsGrid } from "./release/steps-grid";

/** s: what a puff's mass is spread over when it becomes a leak. */
const LEAK_SECONDS = 600;

function Flow({ id }: { id: string }) {
  const t = useMessages(releaseMessages);
  const [editor, canEdit, checked] = [useEditor(), useCanEdit(), useCheckedEdits()];
  const kind = useEditorState(({ study }) => (lookup(study.releases, id)?.steps ? "stepped" : "instantaneous"));
  const at = (field: string) => ["releases", id, field];

  /** Keeps the mass released. */
  function convert(to: typeof kind) {
    const mass = withoutDust(releasedMass(pulsesOf(editor.store.getState().study.releases[id]!))) || 1;
    const steps = [{ seconds: LEAK_SECONDS, rate: Number((mass / LEAK_SECONDS).toPrecision(4)) }];
    const refusal = checked.commit([
      { path: at("steps"), value: to === "stepped" ? steps : undefined },
      { path: at("mass"), value: to === "stepped" ? undefined : mass },
    ]);
    if (refusal) toast(refusal, { tone: "warning" });
  }
  const options = (["stepped", "instantaneous"] as const).map((value) => ({ value, label: t(value) }));
  return (
    <Section title={t("flow")}>
      <Row>
        <Segmented label={t("flowKind")} value={kind} options={options} disabled={!canEdit} onChange={convert} />
      </Row>
      {kind === "stepped" ? <StepsGrid id={id} /> : <NumberField path={at("mass")} required />}
    </Section>
  );
}

export function ReleaseInspector({ id }: { id: string }) {
  const t = useMessages(releaseMessages);
  const at = (field: string) => ["releases", id, field];
  return (
    <>
      <Section title={t("composition")}>
        <Composition id={id} />
        <CheckboxField path={at("liquefied")} />
      </Section>
      <Flow id={id} />
      <Section title={t("point")}>
        <PointField path={at("position")} />
        <NumberField path={at("height")} step={1} />
        <NumberField path={at("heat")} help={t("heatHint")} />
      </Section>
    </>
  );
}
