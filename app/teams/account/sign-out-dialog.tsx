"use client";

import { Download } from "lucide-react";
import { useMessages } from "@/app/i18n/language";
import { SCRATCH, type CopyRecord } from "@/app/session/local/local-copy";
import { downloadLocalCopy } from "@/app/studies/actions/download-study";
import { Button } from "@/app/ui/button";
import { teamMessages } from "../messages";
import { FormDialog } from "../parts/form-dialog";
import { Item, ItemList } from "../parts/item-list";
import { useAttempt } from "../parts/use-attempt";
import { accountMessages } from "./messages";

interface SignOutDialogProps {
  /** The copies that hold something which the server does not. */
  copies: CopyRecord[];
  onConfirm(): Promise<void>;
  onClose(): void;
}

export function SignOutDialog({ copies, ...handlers }: SignOutDialogProps) {
  const t = useMessages(accountMessages);
  const untitled = useMessages(teamMessages)("untitled");
  const attempt = useAttempt();
  return (
    <FormDialog
      title={t("unsentTitle")}
      text={t("unsentText")}
      confirm={t("signOutAnyway")}
      isDestructive
      {...handlers}
    >
      <ItemList label={t("unsentTitle")}>
        {copies.map((copy) => (
          <Item
            key={copy.id}
            name={copy.title || untitled}
            detail={copy.owner === SCRATCH ? t("scratchCopy") : undefined}
          >
            <Button icon={<Download />} onClick={() => attempt(() => downloadLocalCopy(copy))}>
              {t("download")}
            </Button>
          </Item>
        ))}
      </ItemList>
    </FormDialog>
  );
}
