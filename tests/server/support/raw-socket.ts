import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

/** A socket with no protocol on it. Resolves with the handshake's status: 101 once open. */
export function rawSocket({ server, cookie }, study, headers = {}) {
  const socket = new WebSocket(`${server.url.replace("http", "ws")}/sync/${study}`, {
    headers: { cookie, ...headers },
  });
  const closed = new Promise((resolve) => socket.on("close", resolve));
  socket.on("error", () => undefined);
  onTestFinished(() => socket.terminate());
  return new Promise((resolve) => {
    socket.on("open", () => resolve({ status: 101, socket, closed }));
    socket.on("unexpected-response", (_request, response) => resolve({ status: response.statusCode }));
  });
}

export function updateMadeBy(doc, edit) {
  let made;
  doc.once("update", (update) => (made = update));
  doc.transact(edit);
  return made;
}
