import { Eye, Redo2, Undo2 } from "lucide-react";
import { useEffect } from "react";
import { ExportMenu } from "@/app/exchange/export-menu";
import { ImportButton } from "@/app/exchange/import-button";
import { TextInput } from "@/app/fields/text-field";
import { useField } from "@/app/fields/use-field";
import { HistoryButton } from "@/app/history/history-button";
import { useMessages } from "@/app/i18n/language";
import { ReportButton } from "@/app/report/report-button";
import { AccountMenu } from "@/app/teams/account-menu";
import { PresenceAvatars } from "@/app/teams/presence-avatars";
import { ShareButton } from "@/app/teams/share-button";
import { StudyMenu } from "@/app/teams/study-menu";
import { SyncStatus } from "@/app/teams/sync-status";
import { Badge } from "@/app/ui/badge";
import { Brand } from "@/app/ui/brand";
import { IconButton } from "@/app/ui/button";
import { PreferencesMenu } from "@/app/ui/preferences-menu";
import { useCanEdit, useEditor, useEditorState } from "../state/editor-context";
import { shellMessages } from "./messages";
import styles from "./shell.module.css";
import { ShortcutsHelp } from "./shortcuts-help";
import { useKeyLabels } from "./use-key-labels";

function StudyTitle() {
  const t = useMessages(shellMessages);
  const { value, readOnly, commit } = useField<string>({ path: ["title"] });
  const shown = value || t("untitled");
  useEffect(() => {
    document.title = `${shown} · Isozone`;
    return () => void (document.title = "Isozone");
  }, [shown]);
  return (
    <div className={styles.title} data-path="title">
      <h1 className="visually-hidden">{shown}</h1>
      <TextInput label={t("title")} value={value} placeholder={t("untitled")} readOnly={readOnly} onCommit={commit} />
    </div>
  );
}

function UndoButtons() {
  const t = useMessages(shellMessages);
  const keys = useKeyLabels();
  const editor = useEditor();
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
  if (!useCanEdit()) {
    return (
      <Badge>
        <Eye size={12} />
        {t("readOnly")}
      </Badge>
    );
  }
  return (
    <>
      <IconButton
        label={t("undo")}
        shortcut={keys.undo}
        icon={<Undo2 />}
        disabled={!canUndo}
        onClick={() => editor.undo()}
      />
      <IconButton
        label={t("redo")}
        shortcut={keys.redo}
        icon={<Redo2 />}
        disabled={!canRedo}
        onClick={() => editor.redo()}
      />
    </>
  );
}

export function TopBar() {
  return (
    <header className={styles.topBar}>
      <Brand />
      <span className={styles.divider} />
      <StudyTitle />
      <StudyMenu />
      <SyncStatus />
      <span className={styles.spacer} />
      <PresenceAvatars />
      <UndoButtons />
      <span className={styles.divider} />
      <div className={styles.fileActions}>
        <HistoryButton />
        <ImportButton />
        <ExportMenu />
        <ReportButton />
      </div>
      <ShareButton />
      <span className={styles.divider} />
      <ShortcutsHelp />
      <PreferencesMenu />
      <AccountMenu />
    </header>
  );
}
