import { callApi } from "@/app/api-client/call-api";
import { useEditor } from "@/app/editor/state/editor-context";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { whenSaved } from "@/app/session/live/when-saved";
import { useAttempt } from "@/app/teams/parts/use-attempt";
import { toast } from "@/app/ui/toast";
import type { Version } from "@/core/api/versions";
import type { RestoreScope } from "@/core/history/restore";
import { historyMessages } from "./messages";
import { versionName } from "./version-name";

/** Restores from a version, and offers to revert. */
export function useRestore(study: string, version: Version): (scope: RestoreScope) => void {
  const t = useMessages(historyMessages);
  const language = useLanguage();
  const { session } = useEditor();
  const attempt = useAttempt();

  async function restoreFrom(id: string, scope: RestoreScope) {
    // The version that the server takes first must hold this user's last edits.
    await whenSaved(session);
    return callApi("restoreVersion", { study, version: id }, { scope });
  }

  return (scope) =>
    attempt(async () => {
      const { before } = await restoreFrom(version.id, scope);
      const revert = () => attempt(() => restoreFrom(before, scope).then(() => toast(t("reverted"))));
      toast(t("restored", { name: versionName(version, language) }), {
        action: { label: t("revert"), onClick: revert },
      });
    });
}
