import { useEditor } from "@/app/editor/state/editor-context";
import { saveStudyFile } from "@/app/exchange/export/save-study-file";
import { useLanguage } from "@/app/i18n/language";
import { toast } from "@/app/ui/toast";

/** Downloads the open study, and says what the file lacks. */
export function useSaveStudyFile(): () => Promise<void> {
  const editor = useEditor();
  const language = useLanguage();
  return async () => {
    const warning = await saveStudyFile(editor);
    if (warning) toast(warning[language], { tone: "warning" });
  };
}
