import { LoaderCircle } from "lucide-react";
import styles from "./feedback.module.css";

/** Decoration only: say in words what is awaited. */
export const Spinner = ({ size = 14 }: { size?: number }) => <LoaderCircle size={size} className={styles.spinner} />;
