"use client";

import { useEditor } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import { LiveSession } from "@/app/session/live/live-session";
import { ScratchSession } from "@/app/session/scratch/scratch-session";
import { Button } from "@/app/ui/button";
import { Dialog } from "@/app/ui/dialog";
import { KeepButton } from "./sharing/keep-button";
import { sharingMessages } from "./sharing/messages";
import { Sharing } from "./sharing/sharing";

export function ShareButton() {
  const t = useMessages(sharingMessages);
  const { session } = useEditor();
  if (session instanceof ScratchSession) return <KeepButton session={session} />;
  if (!(session instanceof LiveSession)) return null;
  return (
    <Dialog title={t("title")} size="medium" trigger={<Button variant="primary">{t("share")}</Button>}>
      <Sharing session={session} />
    </Dialog>
  );
}
