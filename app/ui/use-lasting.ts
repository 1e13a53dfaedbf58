import { useEffect, useState } from "react";

const NOTICEABLE_MS = 200;

/** True once `isOn` has held for a noticeable time, so that a quick recalculation neither flickers nor costs a repaint. */
export function useLasting(isOn: boolean | undefined): boolean {
  const [hasLasted, setLasted] = useState(false);
  if (hasLasted && !isOn) setLasted(false);
  useEffect(() => {
    const timer = isOn ? setTimeout(() => setLasted(true), NOTICEABLE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isOn]);
  return hasLasted;
}
