"use client";

import { useEditor } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import { personStyle } from "../parts/avatar";
import { presenceMessages } from "./messages";
import { presenceOf, usePresence } from "./presence-store";
import styles from "./presence.module.css";

export function FollowFrame() {
  const t = useMessages(presenceMessages);
  const presence = presenceOf(useEditor().session);
  const leader = usePresence(
    ({ whereabouts, followed }) => whereabouts.find(({ client }) => client === followed)?.user,
  );
  if (!leader) return null;
  return (
    <div className={styles.frame} style={personStyle(leader)}>
      <div className={styles.following}>
        <span role="status">{t("following", { name: leader.name })}</span>
        <button type="button" onClick={() => presence.setState({ followed: null })}>
          {t("stopFollowing")}
        </button>
      </div>
    </div>
  );
}
