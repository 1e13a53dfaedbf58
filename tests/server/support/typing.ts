import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import * as Y from "yjs";
import { until } from "@/tests/support/server";

let receptors = 0;

export const receptorIds = (doc) => [...doc.getMap("receptors").keys()].sort();

/** Clients that keep adding receptors, and the edits that the server has vouched for. */
export function startTyping(clients) {
  const typed = clients.map(() => []);
  const vouched = new Set();
  let isTyping = true;
  for (const { doc, provider } of clients) {
    doc.getMap("receptors").observe(({ keysChanged, transaction }) => {
      if (transaction.origin === provider) keysChanged.forEach((id) => vouched.add(id));
    });
  }
  const typing = clients.map(async (client, index) => {
    for (let acknowledged = 0; isTyping; await pause(5)) {
      if (client.isSaved) for (; acknowledged < typed[index].length;) vouched.add(typed[index][acknowledged++]);
      const id = `r${++receptors}`;
      typed[index].push(id);
      client.doc.getMap("receptors").set(id, new Y.Map([["position", [index, 0]]]));
    }
  });
  const stop = () => {
    isTyping = false;
    return Promise.all(typing);
  };
  onTestFinished(stop);
  return {
    /** Acknowledged to its author, or seen by a colleague. */
    vouched,
    typed: () => typed.flat().sort(),
    stop,
    /** Until every client is connected, and that many more edits have gone through. */
    async goOn(edits) {
      await until(() => clients.every(({ provider }) => provider.synced));
      const target = vouched.size + edits;
      await until(() => vouched.size >= target);
    },
  };
}

export function expectAllIn(doc, ids) {
  expect([...ids].filter((id) => !doc.getMap("receptors").has(id))).toEqual([]);
}
