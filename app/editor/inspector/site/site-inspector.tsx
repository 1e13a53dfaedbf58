import { PencilLine, Trash2 } from "lucide-react";
import { useField } from "@/app/fields/use-field";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { useMapCommands } from "@/app/map/map-commands";
import { ProseField } from "@/app/prose/prose-field";
import { Button, IconButton } from "@/app/ui/button";
import { Hint, Row, Section } from "@/app/ui/section";
import type { Point } from "@/core/geometry/types";
import { fieldLabel } from "@/core/study/labels/labels";
import { rectangleAround } from "../../commands/starter-shapes";
import { PolygonFields, VerticesSection } from "../geometry/polygon-fields";
import { siteMessages } from "./messages";
import { OriginSection } from "./origin-section";

const BOUNDARY = ["site", "boundary"];

function BoundarySection() {
  const t = useMessages(siteMessages);
  const map = useMapCommands();
  const { label, value: boundary, readOnly, commit } = useField<Point[]>({ path: BOUNDARY });
  const draw = () => map.setTool("boundary");
  const actions = boundary && !readOnly && (
    <>
      <IconButton size="small" label={t("redraw")} shortcut="B" icon={<PencilLine size={14} />} onClick={draw} />
      <IconButton
        size="small"
        label={t("removeBoundary")}
        icon={<Trash2 size={14} />}
        onClick={() => commit(undefined)}
      />
    </>
  );
  return (
    <div data-path={BOUNDARY.join(".")}>
      <Section title={label} actions={actions}>
        {boundary ? <PolygonFields path={BOUNDARY} /> : <Hint>{t("noBoundary")}</Hint>}
        {!boundary && !readOnly && (
          <Row>
            <Button onClick={draw}>{t("draw")}</Button>
            <Button onClick={() => commit(rectangleAround(map.view.centre, 200, 150))}>{t("type")}</Button>
          </Row>
        )}
      </Section>
      <VerticesSection path={BOUNDARY} closed />
    </div>
  );
}

export function SiteInspector() {
  const language = useLanguage();
  return (
    <>
      <OriginSection />
      <BoundarySection />
      {["introduction", "conclusion"].map((key) => {
        const label = fieldLabel(["prose", key], language);
        return (
          <Section key={key} title={label} folded lazy>
            <ProseField proseKey={key} label={label} />
          </Section>
        );
      })}
    </>
  );
}
