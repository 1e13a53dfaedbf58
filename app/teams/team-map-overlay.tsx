"use client";

import { useLiveSession } from "@/app/session/use-session";
import { CommentPins } from "./comments/comment-pins";
import { Cursors } from "./presence/cursors";
import { FollowFrame } from "./presence/follow-frame";
import styles from "./presence/presence.module.css";
import { Selections } from "./presence/selections";

export function TeamMapOverlay() {
  if (!useLiveSession()) return null;
  return (
    <div className={styles.overlay}>
      <Selections />
      <CommentPins />
      <Cursors />
      <FollowFrame />
    </div>
  );
}
