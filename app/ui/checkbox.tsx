"use client";

import { Checkbox as Base } from "@base-ui/react/checkbox";
import { Check } from "lucide-react";
import { useId, type ReactNode } from "react";
import styles from "./controls.module.css";

interface CheckboxProps {
  label: ReactNode;
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
}

export function Checkbox({ label, checked, onChange, disabled }: CheckboxProps) {
  const labelId = useId();
  return (
    <label className={styles.checkLabel}>
      <Base.Root
        className={styles.checkbox}
        aria-labelledby={labelId}
        checked={checked}
        disabled={disabled}
        onCheckedChange={(isChecked) => onChange(isChecked)}
      >
        {checked && <Check size={11} />}
      </Base.Root>
      <span id={labelId}>{label}</span>
    </label>
  );
}
