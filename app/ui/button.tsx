"use client";

import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { Tooltip, type Side } from "./tooltip";

interface Look {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "small" | "large";
  icon?: ReactNode;
}

type ButtonProps = Look & ComponentProps<"button">;

const classesOf = ({ variant = "secondary", size }: Look, className?: string) =>
  clsx(styles.button, styles[variant], size && styles[size], className);

export function Button({ variant, size, icon, className, children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={classesOf({ variant, size }, className)} {...rest}>
      {icon}
      {children}
    </button>
  );
}

export function LinkButton({ variant, size, icon, className, children, ...rest }: Look & ComponentProps<typeof Link>) {
  return (
    <Link prefetch={false} className={classesOf({ variant, size }, className)} {...rest}>
      {icon}
      {children}
    </Link>
  );
}

interface IconButtonProps extends ButtonProps {
  /** Its accessible name and its tooltip. */
  label: string;
  shortcut?: string;
  pressed?: boolean;
  tooltipSide?: Side;
}

export function IconButton({ label, shortcut, pressed, tooltipSide, className, ...rest }: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut} side={tooltipSide}>
      <Button
        variant="ghost"
        aria-label={label}
        aria-pressed={pressed}
        className={clsx(styles.icon, className)}
        {...rest}
      />
    </Tooltip>
  );
}
