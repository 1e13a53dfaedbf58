import { useMessages } from "@/app/i18n/language";
import { Section } from "@/app/ui/section";
import { pathOfRef } from "@/core/drawing/features";
import type { Finding } from "@/core/solve/findings";
import { FindingNotice } from "../panel/finding-notice";
import { isAbout } from "../panel/finding-subject";
import { useResults } from "../state/editor-context";
import type { Selected } from "../state/editor-store";
import styles from "./inspector.module.css";
import { inspectorMessages } from "./messages";

const isInventoryWarning = ({ severity, subject }: Finding) =>
  severity === "warning" && subject.split(".")[2] === "inventory";

function useNotices(path: string, isWanted: (finding: Finding) => boolean) {
  const findings = useResults(({ solution }) => solution?.results.findings) ?? [];
  return findings
    .filter((finding) => isAbout(finding, path) && isWanted(finding))
    .map((finding, index) => <FindingNotice key={index} finding={finding} />);
}

export function EntityErrors({ subject }: { subject: Selected }) {
  const notices = useNotices(pathOfRef(subject).join("."), ({ severity }) => severity === "error");
  return notices.length > 0 && <div className={styles.notices}>{notices}</div>;
}

/** Beside the inventory, where they can be acted on. */
export function InventoryWarnings({ fireId }: { fireId: string }) {
  const notices = useNotices(`fires.${fireId}`, isInventoryWarning);
  return notices.length > 0 && <div className={styles.notices}>{notices}</div>;
}

/** Under the fields, which would otherwise jump as warnings come and go with the typing. */
export function EntityWarnings({ subject }: { subject: Selected }) {
  const t = useMessages(inspectorMessages);
  const notices = useNotices(
    pathOfRef(subject).join("."),
    (finding) => finding.severity === "warning" && !isInventoryWarning(finding),
  );
  return notices.length > 0 && <Section title={t("warnings")}>{notices}</Section>;
}
