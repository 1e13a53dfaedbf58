import type { ReactNode } from "react";
import styles from "./feedback.module.css";

interface EmptyStateProps {
  icon?: ReactNode;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon, title, action, children }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      {icon}
      <strong>{title}</strong>
      {children && <div>{children}</div>}
      {action}
    </div>
  );
}
