import type { MessagePort, Transferable, Worker } from "node:worker_threads";
import type { Endpoint } from "comlink";

/** Comlink expects DOM message events; Node's threads emit the bare data. */
export function threadEndpoint(port: Worker | MessagePort): Endpoint {
  return {
    postMessage: (message, transfers) => port.postMessage(message, transfers as Transferable[]),
    addEventListener: (_type, listener) =>
      port.on("message", (data) => (listener as EventListener)({ data } as MessageEvent)),
    // Comlink listens for as long as the thread lives.
    removeEventListener: () => undefined,
  };
}
