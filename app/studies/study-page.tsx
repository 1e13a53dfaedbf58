"use client";

import { usePathname } from "next/navigation";
import { useStore } from "zustand";
import { EditorShell } from "@/app/editor/editor-shell";
import { EditorProvider } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import type { LiveSession } from "@/app/session/live/live-session";
import { WaitingPage } from "@/app/teams/parts/card-page";
import { ClosedStudy } from "./closed-study";
import { rescueMessages } from "./messages";
import { TeamLink } from "./team-link";
import { useOpening } from "./use-opening";

const Opening = () => <WaitingPage text={useMessages(rescueMessages)("opening")} />;

function LiveStudy({ session }: { session: LiveSession }) {
  const ending = useStore(session.state, (state) => state.ending);
  const isLoaded = useStore(session.state, (state) => state.isLoaded);
  const isStranded = useStore(session.state, (state) => !state.isLoaded && state.link === "offline");
  if (ending === "erased") return <Opening />;
  if (ending === "no-access" && !isLoaded) return <ClosedStudy reason="not-found" />;
  if (ending) return <ClosedStudy reason={ending} session={session} />;
  if (!isLoaded) return isStranded ? <ClosedStudy reason="unreachable" /> : <Opening />;
  return (
    <EditorProvider session={session}>
      <EditorShell />
      <TeamLink session={session} />
    </EditorProvider>
  );
}

/** The id comes from the address, not from the route: offline, one stored page stands in for every study. */
export function StudyPage() {
  const opening = useOpening(usePathname().split("/")[2] ?? "");
  if (opening === "opening") return <Opening />;
  return typeof opening === "string" ? <ClosedStudy reason={opening} /> : <LiveStudy session={opening} />;
}
