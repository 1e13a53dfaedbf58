"use client";

import { Trash2 } from "lucide-react";
import { useState } from "react";
import { errorText } from "@/app/api-client/api-error";
import { callApi } from "@/app/api-client/call-api";
import { useApi } from "@/app/api-client/use-api";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { teamMessages } from "@/app/teams/messages";
import { FormDialog } from "@/app/teams/parts/form-dialog";
import { Item, ItemList } from "@/app/teams/parts/item-list";
import { useAttempt } from "@/app/teams/parts/use-attempt";
import { useWhen } from "@/app/teams/parts/use-when";
import { Button } from "@/app/ui/button";
import { EmptyState } from "@/app/ui/empty-state";
import { Notice } from "@/app/ui/notice";
import type { StudySummary } from "@/core/api/studies";
import { studyListMessages } from "../messages";

export function Bin({ onRestored }: { onRestored(): unknown }) {
  const t = useMessages(studyListMessages);
  const untitled = useMessages(teamMessages)("untitled");
  const language = useLanguage();
  const when = useWhen();
  const attempt = useAttempt();
  const { data: studies, error, mutate } = useApi("listBin", {});
  const [erasing, setErasing] = useState<StudySummary | null>(null);
  const restore = (study: string) =>
    callApi("recoverStudy", { study }).then(() => Promise.all([mutate(), onRestored()]));

  if (error) return <Notice tone="danger">{errorText(error, language)}</Notice>;
  if (studies?.length === 0) return <EmptyState icon={<Trash2 />} title={t("binEmpty")} />;
  return (
    <ItemList label={t("bin")}>
      {studies?.map((study) => (
        <Item key={study.id} name={study.title || untitled} detail={t("deleted", { when: when(study.deletedAt!) })}>
          <Button onClick={() => attempt(() => restore(study.id))}>{t("restore")}</Button>
          <Button variant="danger" onClick={() => setErasing(study)}>
            {t("erase")}
          </Button>
        </Item>
      ))}
      {erasing && (
        <FormDialog
          title={t("eraseTitle", { title: erasing.title || untitled })}
          text={t("eraseText")}
          confirm={t("erase")}
          isDestructive
          onConfirm={() => callApi("eraseStudy", { study: erasing.id }).then(() => mutate())}
          onClose={() => setErasing(null)}
        />
      )}
    </ItemList>
  );
}
