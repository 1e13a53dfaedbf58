"use client";

import { Ellipsis } from "lucide-react";
import { useState } from "react";
import { callApi } from "@/app/api-client/call-api";
import { useLanguage, useMessages } from "@/app/i18n/language";
import type { LiveSession } from "@/app/session/live/live-session";
import { useHasRole } from "@/app/session/use-session";
import { IconButton } from "@/app/ui/button";
import { Menu, MenuItem } from "@/app/ui/menu";
import type { Comment } from "@/core/api/comments";
import { teamMessages } from "../messages";
import { Avatar } from "../parts/avatar";
import { FormDialog } from "../parts/form-dialog";
import { formatMoment, useWhen } from "../parts/use-when";
import { CommentForm } from "./comment-form";
import styles from "./comments.module.css";
import { commentMessages } from "./messages";
import { useThreads } from "./use-comments";

export function CommentItem({ session, thread, comment }: { session: LiveSession; thread: string; comment: Comment }) {
  const t = useMessages(commentMessages);
  const team = useMessages(teamMessages);
  const language = useLanguage();
  const when = useWhen();
  const { mutate } = useThreads();
  const [task, setTask] = useState<"edit" | "delete" | null>(null);
  const { id, author, text, createdAt, editedAt } = comment;
  const canEdit = useHasRole("commenter") && author.id === session.user.id;
  const canDelete = useHasRole("owner") || canEdit;
  const params = { study: session.studyId, thread, comment: id };
  const close = () => setTask(null);

  return (
    <div>
      <div className={styles.byline}>
        <Avatar person={author} isSmall />
        <strong>{author.name}</strong>
        <time className={styles.muted} dateTime={createdAt} title={formatMoment(createdAt, language)}>
          {when(createdAt)}
          {editedAt && ` · ${t("edited")}`}
        </time>
        {canDelete && (
          <Menu align="end" trigger={<IconButton size="small" label={t("actions")} icon={<Ellipsis size={14} />} />}>
            {canEdit && <MenuItem onClick={() => setTask("edit")}>{t("edit")}</MenuItem>}
            <MenuItem danger onClick={() => setTask("delete")}>
              {t("delete")}
            </MenuItem>
          </Menu>
        )}
      </div>
      {task === "edit" ? (
        <CommentForm
          draft={`edit:${id}`}
          label={t("yourComment")}
          action={team("save")}
          initial={text}
          send={(edited) => callApi("editComment", params, { text: edited })}
          onClose={close}
        />
      ) : (
        <p className={styles.text}>{text}</p>
      )}
      {task === "delete" && (
        <FormDialog
          title={t("deleteTitle")}
          text={t("deleteText")}
          confirm={t("delete")}
          isDestructive
          onConfirm={() => callApi("deleteComment", params).then(() => mutate())}
          onClose={close}
        />
      )}
    </div>
  );
}
