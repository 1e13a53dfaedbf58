import * as decoding from "lib0/decoding";
import type { WebsocketProvider } from "y-websocket";
import { encodeNotice, MESSAGE_NOTICE, type ServerNotice } from "./socket";

interface NoticeListeners {
  onNotice?(notice: ServerNotice): void;
  /** True once the server has committed all that the document holds; false from the next local edit on. */
  onSaved?(isSaved: boolean): void;
}

/** With their clocks still known, colleagues' unchanged states would be ignored on return as old news. */
function forgetColleagues({ awareness }: WebsocketProvider): void {
  for (const client of awareness.meta.keys()) if (client !== awareness.clientID) awareness.meta.delete(client);
}

/** For a provider made with `params: NOTICE_PARAMS` and `disableBc: true`. Returns the way to stop. */
export function followNotices(provider: WebsocketProvider, { onNotice, onSaved }: NoticeListeners): () => void {
  let edits = 0;
  let isAsking = false;

  // Only once synced has the provider sent the edits that were made offline.
  const ask = () => {
    const { ws, synced } = provider;
    if (isAsking || !synced || !ws || ws.readyState !== ws.OPEN) return;
    isAsking = true;
    ws.send(encodeNotice({ type: "save", token: edits }));
  };
  const onSync = () => {
    isAsking = false;
    ask();
  };
  const onStatus = ({ status }: { status: string }) => {
    if (status === "disconnected") forgetColleagues(provider);
  };
  const onUpdate = (_update: Uint8Array, origin: unknown) => {
    if (origin === provider) return;
    edits++;
    onSaved?.(false);
    ask();
  };

  provider.messageHandlers[MESSAGE_NOTICE] = (_encoder, decoder) => {
    const notice: ServerNotice = JSON.parse(decoding.readVarString(decoder));
    onNotice?.(notice);
    if (notice.type !== "saved") return;
    isAsking = false;
    if (notice.token === edits) onSaved?.(true);
    else ask();
  };
  provider.on("sync", onSync);
  provider.on("status", onStatus);
  provider.doc.on("update", onUpdate);
  ask();

  return () => {
    provider.messageHandlers[MESSAGE_NOTICE] = () => undefined;
    provider.off("sync", onSync);
    provider.off("status", onStatus);
    provider.doc.off("update", onUpdate);
  };
}
