import { callApi } from "@/app/api-client/call-api";
import { useEditor } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import { whenSaved } from "@/app/session/live/when-saved";
import { FormDialog, type FormReader } from "@/app/teams/parts/form-dialog";
import { Input, Labelled, Textarea } from "@/app/ui/input";
import { NOTE_LENGTH } from "@/core/api/versions";
import { STUDY_LIMITS } from "@/core/study/schema/primitives";
import { historyMessages } from "../messages";

interface NameVersionDialogProps {
  studyId: string;
  onNamed(id: string): void;
  onClose(): void;
}

export function NameVersionDialog({ studyId, onNamed, onClose }: NameVersionDialogProps) {
  const t = useMessages(historyMessages);
  const { session } = useEditor();

  async function save(field: FormReader) {
    await whenSaved(session);
    const version = { name: field("name"), note: field("note").trim() || undefined };
    onNamed((await callApi("nameVersion", { study: studyId }, version)).id);
  }

  return (
    <FormDialog title={t("nameVersion")} text={t("nameHint")} confirm={t("save")} onConfirm={save} onClose={onClose}>
      <Labelled label={t("name")}>
        <Input name="name" autoFocus required maxLength={STUDY_LIMITS.textLength} placeholder={t("namePlaceholder")} />
      </Labelled>
      <Labelled label={t("note")}>
        <Textarea name="note" rows={3} maxLength={NOTE_LENGTH} />
      </Labelled>
    </FormDialog>
  );
}
