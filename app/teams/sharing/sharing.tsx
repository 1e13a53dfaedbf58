"use client";

import { errorText } from "@/app/api-client/api-error";
import { useApi } from "@/app/api-client/use-api";
import { useLanguage, useMessages } from "@/app/i18n/language";
import type { LiveSession } from "@/app/session/live/live-session";
import { useHasRole, useOnChanged } from "@/app/session/use-session";
import { Notice } from "@/app/ui/notice";
import { Hint } from "@/app/ui/section";
import { ItemList } from "../parts/item-list";
import { AddMember } from "./add-member";
import { InvitationLinks } from "./invitation-links";
import { MemberItem } from "./member-item";
import { sharingMessages } from "./messages";

export function Sharing({ session }: { session: LiveSession }) {
  const t = useMessages(sharingMessages);
  const language = useLanguage();
  const isOwner = useHasRole("owner");
  const study = session.studyId;
  const { data: members = [], error, mutate } = useApi("listMembers", { study });
  const refresh = () => mutate();
  useOnChanged("members", refresh);

  return (
    <>
      {error && <Notice tone="danger">{errorText(error, language)}</Notice>}
      {isOwner && <AddMember study={study} members={members} onAdded={refresh} />}
      <ItemList label={t("members")}>
        {members.map((member) => (
          <MemberItem key={member.id} session={session} member={member} onChanged={refresh} />
        ))}
      </ItemList>
      {isOwner ? <InvitationLinks study={study} /> : <Hint>{t("ownersOnly")}</Hint>}
    </>
  );
}
