"use client";

import { ArrowLeft, History } from "lucide-react";
import { useResults } from "@/app/editor/state/editor-context";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { Badge } from "@/app/ui/badge";
import { LinkButton } from "@/app/ui/button";
import styles from "../history.module.css";
import { historyMessages } from "../messages";
import { SolverDrift } from "../solver-drift";
import { versionName } from "../version-name";
import type { PastVersion } from "./past-version-context";

export default function PastVersionBar({ studyId, version }: PastVersion) {
  const t = useMessages(historyMessages);
  const language = useLanguage();
  const study = useResults((state) => state.solvedStudy);
  const solution = useResults((state) => state.solution);
  return (
    <>
      <Badge tone="warning">
        <History size={12} />
        <span className={styles.pastName}>{t("readOnly", { name: versionName(version, language) })}</span>
      </Badge>
      <SolverDrift studyId={studyId} version={version} study={study} solution={solution} isCompact />
      <LinkButton icon={<ArrowLeft />} href={`/studies/${studyId}`} prefetch={false}>
        {t("back")}
      </LinkButton>
    </>
  );
}
