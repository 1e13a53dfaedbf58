import type { LiveState } from "@/app/session/live/live-state";
import type { statusLabels } from "./messages";

export type Status = keyof typeof statusLabels;

export function statusOf({ link, hasUnsent, isStorageBroken }: LiveState, canEdit: boolean): Status {
  if (link === "offline") return !hasUnsent ? "offline" : isStorageBroken ? "atRisk" : "unsent";
  if (hasUnsent) return "saving";
  if (link === "connecting") return "connecting";
  return canEdit ? "saved" : "readOnly";
}
