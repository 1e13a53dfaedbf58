"use client";

import { ChevronRight } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import styles from "./section.module.css";

/** Sent up from an element that is about to take the focus, so that the sections round it open. */
export const REVEAL_EVENT = "isozone:reveal";

interface SectionProps {
  title: string;
  actions?: ReactNode;
  /** Makes the section fold, and start folded. */
  folded?: boolean;
  /** Mounts its content only while open. */
  lazy?: boolean;
  children: ReactNode;
}

/** A titled block of the inspector. */
export function Section({ title, actions, folded, lazy, children }: SectionProps) {
  const [isOpen, setOpen] = useState(!folded);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = body.current!;
    const open = () => setOpen(true);
    element.addEventListener(REVEAL_EVENT, open);
    return () => element.removeEventListener(REVEAL_EVENT, open);
  }, []);
  return (
    <section className={styles.section}>
      <div className={styles.header}>
        <h3 className={styles.title}>
          {folded === undefined ? (
            title
          ) : (
            <button type="button" className={styles.toggle} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {title}
              <ChevronRight size={14} />
            </button>
          )}
        </h3>
        {actions}
      </div>
      <div ref={body} className={styles.body} hidden={!isOpen && folded !== undefined}>
        {(isOpen || !lazy) && children}
      </div>
    </section>
  );
}

/** Controls side by side, wrapping where they must. */
export const Row = ({ children }: { children: ReactNode }) => <div className={styles.row}>{children}</div>;

/** A quiet line of explanation. */
export const Hint = ({ children }: { children: ReactNode }) => <p className={styles.hint}>{children}</p>;
