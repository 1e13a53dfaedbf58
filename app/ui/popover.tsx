"use client";

import { Popover as Base } from "@base-ui/react/popover";
import type { ReactElement, ReactNode } from "react";
import styles from "./popup.module.css";
import type { Side } from "./tooltip";

interface PopoverProps {
  trigger: ReactElement;
  title: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  side?: Side;
  align?: "start" | "center" | "end";
  /** px */
  width?: number;
  children: ReactNode;
}

export function Popover({ trigger, title, open, onOpenChange, side, align, width = 280, children }: PopoverProps) {
  return (
    <Base.Root open={open} onOpenChange={(isOpen) => onOpenChange?.(isOpen)}>
      <Base.Trigger render={trigger} />
      <Base.Portal>
        <Base.Positioner side={side} align={align} sideOffset={6} className={styles.positioner}>
          <Base.Popup className={styles.popover} style={{ width }}>
            <Base.Title className={styles.title}>{title}</Base.Title>
            {children}
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
