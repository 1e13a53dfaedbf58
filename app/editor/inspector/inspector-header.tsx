import { Copy, Trash2 } from "lucide-react";
import { TextInput } from "@/app/fields/text-field";
import { useField } from "@/app/fields/use-field";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { FieldPresence } from "@/app/teams/field-presence";
import { IconButton } from "@/app/ui/button";
import { pathOfRef } from "@/core/drawing/features";
import { entityLabel } from "@/core/study/labels/labels";
import { commandMessages } from "../commands/messages";
import { useSelectionCommands } from "../commands/use-selection-commands";
import { EntityIcon } from "../icons";
import { useKeyLabels } from "../shell/use-key-labels";
import { useCanEdit } from "../state/editor-context";
import type { Selected } from "../state/editor-store";
import styles from "./inspector.module.css";

export function EntityActions({ subjects }: { subjects: Selected[] }) {
  const t = useMessages(commandMessages);
  const keys = useKeyLabels();
  const commands = useSelectionCommands(subjects);
  if (!useCanEdit()) return null;
  return (
    <>
      <IconButton
        label={t("duplicate")}
        shortcut={keys.duplicate}
        icon={<Copy size={15} />}
        onClick={commands.duplicate}
      />
      <IconButton label={t("delete")} shortcut={keys.delete} icon={<Trash2 size={15} />} onClick={commands.remove} />
    </>
  );
}

export function InspectorHeader({ subject }: { subject: Selected }) {
  const kind = entityLabel(subject.collection, useLanguage());
  const path = [...pathOfRef(subject), "name"];
  const { label, value, readOnly, commit } = useField<string>({ path });
  const isSite = subject.collection === "site";
  return (
    <div className={styles.header}>
      <EntityIcon {...subject} />
      <div className={styles.name} data-path={path.join(".")}>
        <h2 className="visually-hidden">{kind}</h2>
        <TextInput
          label={label}
          title={value}
          value={value}
          placeholder={isSite ? kind : subject.id}
          readOnly={readOnly}
          onCommit={(name) => commit(name || undefined)}
        />
      </div>
      <div className={styles.actions}>
        <FieldPresence path={path.join(".")} />
        {!isSite && <EntityActions subjects={[subject]} />}
      </div>
    </div>
  );
}
