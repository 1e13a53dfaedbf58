import { FindingNotice } from "@/app/editor/panel/finding-notice";
import { useMessages } from "@/app/i18n/language";
import { EmptyState } from "@/app/ui/empty-state";
import { Notice } from "@/app/ui/notice";
import { Spinner } from "@/app/ui/spinner";
import { SolveError } from "@/core/solve/findings";
import styles from "./charts.module.css";
import { chartMessages } from "./messages";

/** Stands in a panel whose calculation failed or, without an `error`, has not answered yet. */
export function TaskStatus({ error }: { error?: Error }) {
  const t = useMessages(chartMessages);
  if (!error) return <EmptyState icon={<Spinner />} title={t("computing")} />;
  return (
    <div className={styles.status}>
      {error instanceof SolveError ? (
        <FindingNotice finding={error.findings[0]!} />
      ) : (
        <Notice tone="danger">{error.message}</Notice>
      )}
    </div>
  );
}
