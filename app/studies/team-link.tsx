"use client";

import { useEffect } from "react";
import { useStore } from "zustand";
import { errorText } from "@/app/api-client/api-error";
import { useEditor } from "@/app/editor/state/editor-context";
import { useLanguage } from "@/app/i18n/language";
import { useMapCommands } from "@/app/map/map-commands";
import type { LiveSession } from "@/app/session/live/live-session";
import { useKeepAppOffline } from "@/app/session/offline-app";
import { useOnChanged } from "@/app/session/use-session";
import { useThreads } from "@/app/teams/comments/use-comments";
import { roleNames } from "@/app/teams/messages";
import { followColleague } from "@/app/teams/presence/follow-colleague";
import { watchColleagues } from "@/app/teams/presence/presence-store";
import { shareActivity } from "@/app/teams/presence/share-activity";
import { toast } from "@/app/ui/toast";
import { translate, translator } from "@/core/i18n/translate";
import { rescueMessages } from "./messages";

function useAnnouncements({ access, state }: LiveSession): void {
  const language = useLanguage();
  useEffect(() => {
    const t = translator(rescueMessages, language);
    const stopRoles = access.subscribe(({ role }, before) => {
      if (role === before.role || state.getState().ending) return;
      toast(t("roleChanged", { role: translate(roleNames[role], language) }), { tone: "info" });
    });
    const stopRefusals = state.subscribe(({ imageRefusal }, before) => {
      if (!imageRefusal || imageRefusal === before.imageRefusal) return;
      toast(t("imageRefused", { reason: errorText(imageRefusal, language) }), { tone: "danger" });
    });
    return () => {
      stopRoles();
      stopRefusals();
    };
  }, [access, state, language]);
}

/** Ties the open editor to the server and to the other people in its study. It draws nothing. */
export function TeamLink({ session }: { session: LiveSession }) {
  const editor = useEditor();
  const map = useMapCommands();
  const threads = useThreads();
  useEffect(() => watchColleagues(session, session.user.id), [session]);
  useEffect(() => shareActivity(editor, map), [editor, map]);
  useEffect(() => followColleague(editor, map), [editor, map]);
  useOnChanged("comments", () => threads.mutate());
  useKeepAppOffline(useStore(session.state, ({ link }) => link));
  useAnnouncements(session);
  return null;
}
