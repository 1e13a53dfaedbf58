"use client";

import { Tooltip as Base } from "@base-ui/react/tooltip";
import type { ReactElement, ReactNode } from "react";
import styles from "./popup.module.css";

export type Side = "top" | "right" | "bottom" | "left";

interface TooltipProps {
  label: ReactNode;
  shortcut?: string;
  side?: Side;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  children: ReactElement;
}

export function Tooltip({ label, shortcut, side = "bottom", open, onOpenChange, children }: TooltipProps) {
  return (
    <Base.Root disableHoverablePopup open={open} onOpenChange={onOpenChange}>
      <Base.Trigger closeOnClick={open === undefined} render={children} />
      <Base.Portal>
        <Base.Positioner side={side} sideOffset={6} className={styles.positioner}>
          <Base.Popup className={styles.tooltip}>
            {label}
            {shortcut && <kbd>{shortcut}</kbd>}
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
