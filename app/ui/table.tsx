import clsx from "clsx";
import type { ComponentProps } from "react";
import styles from "./table.module.css";

interface TableProps extends ComponentProps<"table"> {
  label: string;
  /** Its figures no longer match the inputs. */
  outdated?: boolean;
  compact?: boolean;
}

/** Takes plain `thead` and `tbody`. Mark cells of figures with `data-numeric`. */
export const Table = ({ label, outdated, compact, className, ...rest }: TableProps) => (
  <table
    aria-label={label}
    aria-busy={outdated}
    className={clsx(styles.table, compact && styles.compact, className)}
    {...rest}
  />
);
