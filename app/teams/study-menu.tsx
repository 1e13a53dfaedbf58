"use client";

import { ChevronDown, FilePlus, FolderOpen, LayoutGrid } from "lucide-react";
import { useRouter } from "next/navigation";
import { useStore } from "zustand";
import { useCanEdit, useEditor, useEditorState } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import { useVisitor } from "@/app/session/account/account";
import { whenSaved } from "@/app/session/live/when-saved";
import { ScratchSession } from "@/app/session/scratch/scratch-session";
import { useLiveSession } from "@/app/session/use-session";
import { serverActions } from "@/app/studies/actions/server-actions";
import { StudyActionsMenu, type StudyActions } from "@/app/studies/actions/study-actions-menu";
import { useNewStudy } from "@/app/studies/actions/use-new-study";
import { useSaveStudyFile } from "@/app/studies/actions/use-save-study-file";
import { studyActionMessages } from "@/app/studies/messages";
import { IconButton } from "@/app/ui/button";
import { MenuItem, MenuSeparator } from "@/app/ui/menu";
import { teamMessages } from "./messages";

function useOpenStudyActions(): StudyActions {
  const router = useRouter();
  const editor = useEditor();
  const { session } = editor;
  const live = useLiveSession();
  const role = useStore(session.access, (access) => access.role);
  const steps = {
    before: () => whenSaved(session),
    onCopied: (id: string) => router.push(`/studies/${id}`),
    onGone: () => router.replace("/"),
  };
  return {
    ...(live && serverActions(live.studyId, role, live.user.email, steps)),
    ...(session instanceof ScratchSession && { startAgain: () => session.startAgain() }),
    ...(useCanEdit() && { rename: (title: string) => editor.commit([{ path: ["title"], value: title }]) }),
    download: useSaveStudyFile(),
  };
}

export function StudyMenu() {
  const t = useMessages(studyActionMessages);
  const team = useMessages(teamMessages);
  const router = useRouter();
  const title = useEditorState(({ study }) => study.title);
  const isSignedIn = Boolean(useVisitor().data?.user);
  const { createEmpty, createFromFile } = useNewStudy();
  const trigger = <IconButton label={t("menu")} icon={<ChevronDown />} />;
  return (
    <StudyActionsMenu trigger={trigger} title={title} actions={useOpenStudyActions()}>
      <MenuItem icon={<LayoutGrid />} onClick={() => router.push("/")}>
        {team("allStudies")}
      </MenuItem>
      {isSignedIn && (
        <>
          <MenuItem icon={<FilePlus />} onClick={createEmpty}>
            {t("create")}
          </MenuItem>
          <MenuItem icon={<FolderOpen />} onClick={createFromFile}>
            {t("createFromFile")}
          </MenuItem>
        </>
      )}
      <MenuSeparator />
    </StudyActionsMenu>
  );
}
