import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import styles from "./controls.module.css";

export interface InputProps extends Omit<ComponentProps<"input">, "prefix"> {
  prefix?: ReactNode;
  suffix?: ReactNode;
}

export function Input({ prefix, suffix, className, ...rest }: InputProps) {
  return (
    <span className={clsx(styles.box, className)}>
      {prefix && (
        <span className={styles.prefix} aria-hidden>
          {prefix}
        </span>
      )}
      <input className={styles.input} autoComplete="off" {...rest} />
      {suffix && (
        <span className={styles.suffix} aria-hidden>
          {suffix}
        </span>
      )}
    </span>
  );
}

export const Textarea = ({ className, ...rest }: ComponentProps<"textarea">) => (
  <textarea className={clsx(styles.textarea, className)} {...rest} />
);

/** A label above its control, for forms that do not edit the study. */
export const Labelled = ({ label, children }: { label: string; children: ReactNode }) => (
  <label className={styles.labelled}>
    <span>{label}</span>
    {children}
  </label>
);
