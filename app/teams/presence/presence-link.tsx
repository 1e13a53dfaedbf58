"use client";

import { useEffect } from "react";
import { useEditor } from "@/app/editor/state/editor-context";
import { useMapCommands } from "@/app/map/map-commands";
import { followColleague } from "./follow-colleague";
import { watchColleagues } from "./presence-store";
import { shareActivity } from "./share-activity";

/** Ties the open editor to the other people in its study. It draws nothing. */
export function PresenceLink({ userId }: { userId: string }) {
  const editor = useEditor();
  const map = useMapCommands();
  useEffect(() => watchColleagues(editor.session, userId), [editor, userId]);
  useEffect(() => shareActivity(editor, map), [editor, map]);
  useEffect(() => followColleague(editor, map), [editor, map]);
  return null;
}
