import { formatMoment } from "@/app/teams/parts/use-when";
import type { Version } from "@/core/api/versions";
import type { Language } from "@/core/i18n/translate";

export const versionName = ({ name, createdAt }: Version, language: Language): string =>
  name ?? formatMoment(createdAt, language);
