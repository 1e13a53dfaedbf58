import { Layers } from "lucide-react";
import { useEntityOptions } from "@/app/fields/use-entity-options";
import { useMessages } from "@/app/i18n/language";
import { Badge } from "@/app/ui/badge";
import { Button } from "@/app/ui/button";
import { Menu, MenuCheckItem, MenuGroup, MenuItem, MenuSeparator } from "@/app/ui/menu";
import { useEditor, useEditorState } from "../state/editor-context";
import { viewBarMessages } from "./messages";

export function EnvelopeMenu() {
  const t = useMessages(viewBarMessages);
  const editor = useEditor();
  const scenarios = useEntityOptions("scenarios");
  const envelope = useEditorState((state) => state.envelope);
  const shown = useEditorState((state) => state.shown?.scenario);
  if (scenarios.length < 2 || shown === undefined) return null;
  const ticked = envelope.length > 0 ? envelope : [shown];
  const show = (ids: string[]) =>
    ids.length > 1 ? editor.store.setState({ envelope: ids }) : editor.show({ scenario: ids[0] ?? shown });
  const trigger = (
    <Button variant="ghost" icon={<Layers />}>
      {t("envelope")}
      {envelope.length > 0 && <Badge tone="info">{envelope.length}</Badge>}
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuGroup label={t("together")}>
        {scenarios.map(({ value, label }) => (
          <MenuCheckItem
            key={value}
            checked={ticked.includes(value)}
            onChange={(isTicked) => show(isTicked ? [...ticked, value] : ticked.filter((id) => id !== value))}
          >
            {label}
          </MenuCheckItem>
        ))}
      </MenuGroup>
      <MenuSeparator />
      <MenuItem onClick={() => show(scenarios.map(({ value }) => value))}>{t("all")}</MenuItem>
      <MenuItem disabled={envelope.length === 0} onClick={() => show([shown])}>
        {t("leave")}
      </MenuItem>
    </Menu>
  );
}
