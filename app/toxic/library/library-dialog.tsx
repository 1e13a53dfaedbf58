import { Search } from "lucide-react";
import { useState } from "react";
import { useCanEdit, useEditor, useEditorState } from "@/app/editor/state/editor-context";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { Button } from "@/app/ui/button";
import { Dialog } from "@/app/ui/dialog";
import { EmptyState } from "@/app/ui/empty-state";
import { Input } from "@/app/ui/input";
import { Notice } from "@/app/ui/notice";
import { withSubscripts } from "@/core/chemistry/subscripts";
import { SUBSTANCE_LIBRARY } from "@/core/toxicity/library/library";
import { copyFromLibrary } from "@/core/toxicity/threshold-edits";
import { LibrarySheet } from "./library-sheet";
import styles from "./library.module.css";
import { libraryMessages } from "./messages";

/** Without accents, capitals or subscripts. */
const plain = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

export function LibraryDialog({ onClose }: { onClose(): void }) {
  const [t, language] = [useMessages(libraryMessages), useLanguage()];
  const [editor, canEdit] = [useEditor(), useCanEdit()];
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState("NH3");
  const matches = Object.values(SUBSTANCE_LIBRARY)
    .filter(({ id, name, cas = "" }) => [id, name.en, name.fr, cas].some((text) => plain(text).includes(plain(query))))
    .sort((a, b) => a.name[language].localeCompare(b.name[language], language));
  const entry = matches.find(({ id }) => id === chosen) ?? matches[0];
  const isReplaced = useEditorState(({ study }) => entry !== undefined && Object.hasOwn(study.substances, entry.id));

  function openInStudy() {
    if (!isReplaced) editor.commit(copyFromLibrary(entry!, language));
    editor.select([{ collection: "substances", id: entry!.id }]);
    onClose();
  }
  const footer = (canEdit || isReplaced) && (
    <Button disabled={!entry} onClick={openInStudy}>
      {t(isReplaced ? "openOwn" : "copy")}
    </Button>
  );
  return (
    <Dialog open onOpenChange={onClose} size="large" title={t("title")} description={t("description")} footer={footer}>
      <div className={styles.library}>
        <div className={styles.finder}>
          <Input
            aria-label={t("search")}
            placeholder={t("search")}
            prefix={<Search size={14} />}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <ul aria-label={t("substances")} className={styles.list}>
            {matches.map(({ id, name }) => (
              <li key={id}>
                <button type="button" aria-current={id === entry?.id} onClick={() => setChosen(id)}>
                  {name[language]} <span>{withSubscripts(id)}</span>
                </button>
              </li>
            ))}
          </ul>
        </div>
        {entry ? (
          <LibrarySheet entry={entry}>{isReplaced && <Notice tone="warning">{t("replaced")}</Notice>}</LibrarySheet>
        ) : (
          <EmptyState title={t("noMatch")} />
        )}
      </div>
    </Dialog>
  );
}
