"use client";

import { useMemo, useState } from "react";
import { errorText } from "@/app/api-client/api-error";
import { useApi } from "@/app/api-client/use-api";
import { useLanguage } from "@/app/i18n/language";
import { useOnChanged } from "@/app/session/use-session";
import { Notice } from "@/app/ui/notice";
import styles from "./history.module.css";
import { Timeline, type TimelineFilter } from "./timeline/timeline";
import { VersionComparison } from "./version-comparison";

export default function StudyHistory({ studyId }: { studyId: string }) {
  const language = useLanguage();
  const { data: versions, error, mutate } = useApi("listVersions", { study: studyId });
  useOnChanged("versions", mutate);
  const [chosenId, setChosenId] = useState<string>();
  const [filter, setFilter] = useState<TimelineFilter>({ kind: "all" });

  // A reviewer starts from the filed version.
  const chosen = useMemo(
    () =>
      versions?.find(({ id }) => id === chosenId) ?? versions?.find(({ kind }) => kind === "named") ?? versions?.at(-1),
    [versions, chosenId],
  );

  if (!versions || !chosen) return error ? <Notice tone="danger">{errorText(error, language)}</Notice> : null;
  return (
    <div className={styles.workspace}>
      <Timeline
        studyId={studyId}
        versions={versions}
        chosen={chosen.id}
        onChoose={setChosenId}
        filter={filter}
        onFilter={setFilter}
      />
      <VersionComparison
        studyId={studyId}
        versions={versions}
        chosen={chosen}
        focus={filter.kind === "scenario" ? filter.id : undefined}
      />
    </div>
  );
}
