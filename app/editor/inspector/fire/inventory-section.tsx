import { BookOpen } from "lucide-react";
import { InventoryGrid } from "@/app/exchange/inventory-grid";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { Button } from "@/app/ui/button";
import { Menu, MenuGroup, MenuItem } from "@/app/ui/menu";
import { Notice } from "@/app/ui/notice";
import { Section } from "@/app/ui/section";
import { FUELS, type Fuel } from "@/core/fire/fuel-library";
import { formatNumber } from "@/core/i18n/numbers";
import type { Language } from "@/core/i18n/translate";
import { addFuel } from "@/core/study/edits/add-fuel";
import { hasStarterStock } from "@/core/study/edits/starter-stock";
import { fieldLabel } from "@/core/study/labels/labels";
import { useCanEdit, useEditor, useEditorState } from "../../state/editor-context";
import { fireMessages } from "./messages";

function describeFuel({ burningRate, heatOfCombustion, source }: Fuel, language: Language): string {
  const heat = heatOfCombustion && `${formatNumber(heatOfCombustion, language)} MJ/kg`;
  return [`${formatNumber(burningRate, language)} kg/m²/s`, heat, source[language]].filter(Boolean).join(" · ");
}

function FuelLibrary({ id }: { id: string }) {
  const t = useMessages(fireMessages);
  const language = useLanguage();
  const editor = useEditor();

  function add(fuel: Fuel) {
    const edits = addFuel(editor.store.getState().study, id, fuel, language);
    editor.commit(edits);
    editor.reveal([...edits.at(-1)!.path, "mass"].join("."));
  }

  const trigger = (
    <Button variant="ghost" size="small" icon={<BookOpen size={14} />}>
      {t("library")}
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuGroup label={t("fuels")}>
        {FUELS.map((fuel) => (
          <MenuItem key={fuel.id} description={describeFuel(fuel, language)} onClick={() => add(fuel)}>
            {fuel.name[language]}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

export function InventorySection({ id }: { id: string }) {
  const t = useMessages(fireMessages);
  const path = ["fires", id, "inventory"];
  const isProvisional = useEditorState(({ study }) => hasStarterStock(study, id));
  return (
    <Section title={fieldLabel(path, useLanguage())} actions={useCanEdit() && <FuelLibrary id={id} />}>
      <div data-path={path.join(".")}>
        <InventoryGrid fireId={id} />
      </div>
      {isProvisional && <Notice>{t("provisional")}</Notice>}
    </Section>
  );
}
