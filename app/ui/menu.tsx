"use client";

import { ContextMenu as BaseContextMenu } from "@base-ui/react/context-menu";
import { Menu as Base } from "@base-ui/react/menu";
import clsx from "clsx";
import { Check } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Kbd } from "./badge";
import styles from "./popup.module.css";
import type { Option } from "./select";
import type { Side } from "./tooltip";

interface MenuProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  side?: Side;
  align?: "start" | "center" | "end";
  children: ReactNode;
}

export function Menu({ trigger, side, align = "start", children }: MenuProps) {
  return (
    <Base.Root modal={false}>
      <Base.Trigger render={trigger} />
      <Base.Portal>
        <Base.Positioner side={side} align={align} sideOffset={4} className={styles.positioner}>
          <Base.Popup className={styles.list}>{children}</Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}

/** Opens at a right click anywhere in `area`. */
export function ContextMenu({ area, children }: { area: ReactElement; children: ReactNode }) {
  return (
    <BaseContextMenu.Root>
      <BaseContextMenu.Trigger render={area} />
      <Base.Portal>
        <Base.Positioner className={styles.positioner}>
          <Base.Popup className={styles.list}>{children}</Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </BaseContextMenu.Root>
  );
}

interface MenuItemProps {
  onClick(): void;
  icon?: ReactNode;
  description?: string;
  shortcut?: string;
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ onClick, icon, description, shortcut, danger, disabled, children }: MenuItemProps) {
  return (
    <Base.Item className={clsx(styles.item, danger && styles.danger)} disabled={disabled} onClick={() => onClick()}>
      {icon}
      <span className={styles.itemText}>
        {children}
        {description && <span className={styles.description}>{description}</span>}
      </span>
      {shortcut && <Kbd>{shortcut}</Kbd>}
    </Base.Item>
  );
}

export function MenuCheckItem(props: { checked: boolean; onChange(checked: boolean): void; children: ReactNode }) {
  return (
    <Base.CheckboxItem className={styles.item} checked={props.checked} onCheckedChange={(on) => props.onChange(on)}>
      <span className={styles.tick}>{props.checked && <Check size={14} />}</span>
      <span className={styles.itemText}>{props.children}</span>
    </Base.CheckboxItem>
  );
}

interface MenuChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function MenuChoice<Value extends string>({ label, value, options, onChange }: MenuChoiceProps<Value>) {
  return (
    <MenuGroup label={label}>
      <Base.RadioGroup value={value} onValueChange={(chosen: Value) => onChange(chosen)}>
        {options.map((option) => (
          <Base.RadioItem key={option.value} value={option.value} closeOnClick className={styles.item}>
            <span className={styles.tick}>{option.value === value && <Check size={14} />}</span>
            <span className={styles.itemText}>{option.label}</span>
          </Base.RadioItem>
        ))}
      </Base.RadioGroup>
    </MenuGroup>
  );
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Base.Group>
      <Base.GroupLabel className={styles.groupLabel}>{label}</Base.GroupLabel>
      {children}
    </Base.Group>
  );
}

export const MenuSeparator = () => <Base.Separator className={styles.separator} />;
