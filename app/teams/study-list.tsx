"use client";

import { useMessages } from "@/app/i18n/language";
import { useVisitor } from "@/app/session/account/account";
import { SCRATCH } from "@/app/session/local/local-copy";
import { useLocalCopies } from "@/app/session/local/use-local-copies";
import { AccountStudies } from "@/app/studies/list/account-studies";
import { CopyCard } from "@/app/studies/list/copy-card";
import styles from "@/app/studies/list/list.module.css";
import { studyListMessages } from "@/app/studies/messages";

/** A section with its own heading; nothing for a visitor who has neither an account nor a scratch copy. */
export function StudyList() {
  const t = useMessages(studyListMessages);
  const user = useVisitor().data?.user;
  const scratches = useLocalCopies().filter(({ owner }) => owner === SCRATCH);
  if (!user && scratches.length === 0) return null;
  return (
    <section aria-label={t("heading")} className={styles.section}>
      {user ? (
        <AccountStudies user={user} scratches={scratches} />
      ) : (
        <>
          <h2>{t("heading")}</h2>
          <ul className={styles.cards}>
            {scratches.map((copy) => (
              <CopyCard key={copy.id} copy={copy} detail="scratch" />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
