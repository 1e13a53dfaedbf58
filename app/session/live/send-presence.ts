import type { WebsocketProvider } from "y-websocket";

/** Twenty states a second look continuous, and keep a room of fifty people light. */
const INTERVAL_MS = 50;

/**
 * Replaces the provider's handling of awareness, which sends every change at once and echoes everybody else's.
 * Returns the way to stop.
 */
export function sendPresence(provider: WebsocketProvider): () => void {
  const { awareness, _awarenessUpdateHandler: broadcast } = provider;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWaiting = false;

  const send = () => {
    if (timer) return void (isWaiting = true);
    isWaiting = false;
    broadcast({ added: [], updated: [awareness.clientID], removed: [] }, "local");
    timer = setTimeout(() => {
      timer = undefined;
      if (isWaiting) send();
    }, INTERVAL_MS);
  };
  const onUpdate = (changes: Record<"added" | "updated" | "removed", number[]>) => {
    if (Object.values(changes).flat().includes(awareness.clientID)) send();
  };

  awareness.off("update", broadcast);
  awareness.on("update", onUpdate);
  return () => {
    clearTimeout(timer);
    awareness.off("update", onUpdate);
  };
}
