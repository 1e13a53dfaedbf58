"use client";

import { Slider as Base } from "@base-ui/react/slider";
import styles from "./controls.module.css";

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** At every move. */
  onChange(value: number): void;
  /** On release. */
  onCommit?(value: number): void;
  disabled?: boolean;
}

export function Slider({ label, onChange, onCommit, ...range }: SliderProps) {
  return (
    <Base.Root
      className={styles.slider}
      onValueChange={(value) => onChange(value)}
      onValueCommitted={(value) => onCommit?.(value)}
      {...range}
    >
      <Base.Control className={styles.sliderControl}>
        <Base.Track className={styles.track}>
          <Base.Indicator className={styles.filled} />
          <Base.Thumb className={styles.thumb} aria-label={label} />
        </Base.Track>
      </Base.Control>
    </Base.Root>
  );
}
