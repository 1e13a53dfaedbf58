import clsx from "clsx";
import type { CSSProperties } from "react";
import type { Person } from "@/core/api/accounts";
import { personColor } from "../person-color";
import styles from "./parts.module.css";

/** Sets `--person` for an element and its children. */
export const personStyle = ({ id }: Person) => ({ "--person": personColor(id) }) as CSSProperties;

export function initialsOf(name: string): string {
  const [first = "?", ...others] = name.match(/(?<![\p{L}\p{M}\p{N}])[\p{L}\p{N}]/gu) ?? [];
  return (first + (others.at(-1) ?? "")).toUpperCase();
}

/** Decoration only: give the name in words beside it. */
export const Avatar = ({ person, isSmall }: { person: Person; isSmall?: boolean }) => (
  <span
    aria-hidden
    className={clsx(styles.avatar, isSmall && styles.small)}
    style={personStyle(person)}
    data-initials={isSmall ? [...initialsOf(person.name)][0] : initialsOf(person.name)}
  />
);
