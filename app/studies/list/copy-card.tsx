"use client";

import { useId } from "react";
import { useMessages } from "@/app/i18n/language";
import { readStoredFile } from "@/app/session/local/keep-document";
import { hasUnsentWork, LocalCopy, SCRATCH, type CopyRecord } from "@/app/session/local/local-copy";
import { Badge } from "@/app/ui/badge";
import { studyListMessages } from "../messages";
import { StudyCard } from "./study-card";

/** A study as this browser holds it: a scratch copy, or one that the server does not list. */
export function CopyCard({ copy, detail }: { copy: CopyRecord; detail: "scratch" | "kept" | "orphan" }) {
  const t = useMessages(studyListMessages);
  const { owner, id, title } = copy;
  return (
    <StudyCard
      href={owner === SCRATCH ? `/examples/${id}` : `/studies/${id}`}
      title={title}
      detail={t(detail)}
      picture={{ revision: useId(), load: () => readStoredFile(new LocalCopy(owner, id)) }}
      badge={hasUnsentWork(copy) && <Badge tone="warning">{t("unsent")}</Badge>}
    />
  );
}
