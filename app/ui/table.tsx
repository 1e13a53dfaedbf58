import clsx from "clsx";
import type { ComponentProps } from "react";
import styles from "./table.module.css";
import { useLasting } from "./use-lasting";

interface TableProps extends ComponentProps<"table"> {
  label: string;
  /** Its figures no longer match the inputs. */
  outdated?: boolean;
  compact?: boolean;
}

/** Takes plain `thead` and `tbody`. Mark cells of figures with `data-numeric`. */
export function Table({ label, outdated, compact, className, ...rest }: TableProps) {
  const looksOutdated = useLasting(outdated);
  return (
    <table
      aria-label={label}
      aria-busy={outdated}
      className={clsx(styles.table, compact && styles.compact, looksOutdated && styles.outdated, className)}
      {...rest}
    />
  );
}
