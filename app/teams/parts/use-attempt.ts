import { errorText } from "@/app/api-client/api-error";
import { useLanguage } from "@/app/i18n/language";
import { toast } from "@/app/ui/toast";

/** Runs a command that has no place of its own to show a failure, such as a menu's. */
export function useAttempt(): (work: () => Promise<unknown>) => void {
  const language = useLanguage();
  return (work) => void work().catch((error) => toast(errorText(error, language), { tone: "danger" }));
}
