"use client";

import { useEffect, useState } from "react";
import { errorText } from "@/app/api-client/api-error";
import { callApi } from "@/app/api-client/call-api";
import { EditorShell } from "@/app/editor/editor-shell";
import { EditorProvider } from "@/app/editor/state/editor-context";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { createMemorySession } from "@/app/session/memory-session";
import type { ImageStore, StudySession } from "@/app/session/study-session";
import { CardPage, WaitingPage } from "@/app/teams/parts/card-page";
import { LinkButton } from "@/app/ui/button";
import { historyMessages } from "../messages";
import { useVersionDetails, useVersionFile } from "../use-version";
import { PastVersionContext } from "./past-version-context";

const imagesOf = (study: string): ImageStore => ({
  get: (sha256) => callApi("getImage", { study, sha256 }).then((response) => response.blob()),
  put: () => Promise.reject(new Error("A version cannot be changed.")),
});

/** A version in the whole editor, read-only. */
export function PastVersionPage({ studyId, versionId }: { studyId: string; versionId: string }) {
  const t = useMessages(historyMessages);
  const language = useLanguage();
  const { data: file, error } = useVersionFile(studyId, versionId);
  const { data: version } = useVersionDetails(studyId, versionId);
  const [session, setSession] = useState<StudySession>();
  useEffect(() => {
    if (!file) return;
    const opened = createMemorySession(file, "viewer", imagesOf(studyId));
    setSession(opened);
    return () => opened.doc.destroy();
  }, [file, studyId]);

  if (error) {
    return (
      <CardPage title={t("cannotOpen")} text={errorText(error, language)}>
        <LinkButton href={`/studies/${studyId}`}>{t("back")}</LinkButton>
      </CardPage>
    );
  }
  if (!session || !version) return <WaitingPage text={t("loading")} />;
  return (
    <PastVersionContext value={{ studyId, version }}>
      <EditorProvider session={session}>
        <EditorShell />
      </EditorProvider>
    </PastVersionContext>
  );
}
