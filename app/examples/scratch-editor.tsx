"use client";

import { useEffect, useEffectEvent, useState } from "react";
import { EditorShell } from "@/app/editor/editor-shell";
import { EditorProvider } from "@/app/editor/state/editor-context";
import { useLanguage } from "@/app/i18n/language";
import { ScratchSession } from "@/app/session/scratch/scratch-session";
import type { ScratchId } from "@/app/session/scratch/scratch-source";

export function ScratchEditor({ id }: { id: ScratchId }) {
  const language = useLanguage();
  const [session, setSession] = useState<ScratchSession | null>(null);
  const [restarts, setRestarts] = useState(0);
  const open = useEffectEvent(() => ScratchSession.open(id, language));

  useEffect(() => {
    let isWanted = true;
    const opening = open();
    void opening.then((opened) => {
      if (!isWanted) return;
      opened.state.subscribe(({ isErased }) => isErased && setRestarts(restarts + 1));
      setSession(opened);
    });
    return () => {
      isWanted = false;
      void opening.then((opened) => opened.destroy());
    };
  }, [id, restarts]);

  useEffect(() => session?.followLanguage(language), [session, language]);

  return (
    session && (
      <EditorProvider session={session}>
        <EditorShell />
      </EditorProvider>
    )
  );
}
