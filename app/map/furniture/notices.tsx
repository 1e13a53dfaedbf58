import type { ComponentProps } from "react";
import { useEditor, useStudy } from "@/app/editor/state/editor-context";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { Button } from "@/app/ui/button";
import { Notice } from "@/app/ui/notice";
import { findingText, SolveError } from "@/core/solve/findings";
import { entityName } from "@/core/study/lookup";
import type { Effects } from "../heatmap/use-effects";
import styles from "../map.module.css";
import { mapMessages } from "../messages";

interface MapNoticeProps extends Omit<ComponentProps<typeof Notice>, "action"> {
  action?: string;
  onAction?(): void;
}

export const MapNotice = ({ action, onAction, ...notice }: MapNoticeProps) => (
  <div className={styles.notice} data-covers>
    <Notice
      {...notice}
      action={
        action && (
          <Button size="small" onClick={onAction}>
            {action}
          </Button>
        )
      }
    />
  </div>
);

/** A blank map must never pass for a scenario that harms nobody. */
export function FailureNotice({ effects: { failed, heatmap }, retry }: { effects: Effects; retry(): void }) {
  const t = useMessages(mapMessages);
  const language = useLanguage();
  const editor = useEditor();
  const study = useStudy();
  if (failed.length === 0) {
    // Faulty inputs stop the zones too, and are named then.
    if (heatmap.status !== "failed" || heatmap.error instanceof SolveError) return null;
    return (
      <MapNotice tone="danger" action={t("retry")} onAction={retry}>
        {t("heatmapFailed")}
      </MapNotice>
    );
  }
  const cause = failed[0]!.solution.findings.find(({ severity }) => severity === "error");
  const names = failed.map(({ id }) => t("failed", { name: entityName(study, { collection: "scenarios", id }) }));
  return (
    <MapNotice tone="danger" action={cause && t("mend")} onAction={() => cause && editor.reveal(cause.subject)}>
      <strong>{names.join(" ")}</strong> {cause && findingText(cause, language)}
    </MapNotice>
  );
}
