import { useCanEdit } from "@/app/editor/state/editor-context";
import { useMessages } from "@/app/i18n/language";
import { MapNotice } from "../furniture/notices";
import { useMapCommands } from "../map-commands";
import styles from "../map.module.css";
import type { TileSource } from "./base-maps";
import { baseMapMessages } from "./messages";

/** Why a chosen base map does not show. */
export function BaseMapNotice({
  isPlaced,
  hasFailed,
  retry,
}: {
  isPlaced: boolean;
  hasFailed?: boolean;
  retry(): void;
}) {
  const t = useMessages(baseMapMessages);
  const map = useMapCommands();
  const canEdit = useCanEdit();
  if (isPlaced)
    return (
      hasFailed && (
        <MapNotice tone="neutral" retry={retry}>
          {t("tilesFailed")}
        </MapNotice>
      )
    );
  return (
    <MapNotice tone="neutral" action={canEdit ? { label: t("place"), onClick: () => map.startPlacing() } : undefined}>
      {t("notPlaced")}
    </MapNotice>
  );
}

export const Credit = ({ text, link }: TileSource["credit"]) => (
  <a className={styles.credit} href={link} target="_blank" rel="noreferrer">
    {text}
  </a>
);
