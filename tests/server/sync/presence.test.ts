import { expect, test, vi } from "vitest";
import { SOCKET_LIMITS } from "@/core/api/socket";
import { Presence } from "@/server/sync/presence";
import { awarenessFrame } from "@/server/sync/protocol";
import { until } from "@/tests/support/server";
import { join, sharedServer } from "../support/fixtures";
import { rawSocket } from "../support/raw-socket";

const team = sharedServer(["owner", "colleague"]);
const seenBy = (watcher, { doc }) => watcher.provider.awareness.getStates().get(doc.clientID);

async function pair() {
  const study = await team.owner.createStudy();
  await team.owner.share(study, team.colleague, "viewer");
  const [owner, colleague] = [await join(team.owner, study), await join(team.colleague, study, { stock: true })];
  await until(() => seenBy(owner, colleague) && seenBy(colleague, owner));
  return { study, owner, colleague };
}

test("the server says who each client is", async () => {
  const { owner, colleague } = await pair();
  colleague.provider.awareness.setLocalState({
    cursor: [1, 2],
    user: { id: team.owner.id, name: "owner", role: "owner", color: "teal" },
  });
  await until(() => seenBy(owner, colleague).cursor);
  expect(seenBy(owner, colleague)).toMatchObject({
    cursor: [1, 2],
    user: { id: team.colleague.id, name: "colleague", role: "viewer", color: "teal" },
  });
});

test("a socket speaks for one client, and cannot move or remove another", async () => {
  const { study, owner, colleague } = await pair();
  const { socket } = await rawSocket(team.colleague, study);
  const states = colleague.provider.awareness.getStates();
  let sawOversized = false;
  colleague.provider.awareness.on("change", () => (sawOversized ||= Boolean(states.get(1)?.padding)));
  const entry = (client, json) => awarenessFrame([{ client, clock: 1000, json }]);
  for (const frame of [
    entry(owner.doc.clientID, '{"cursor":[9,9]}'),
    entry(owner.doc.clientID, "null"),
    entry(1, "{}"),
    entry(2, "{}"),
  ]) {
    socket.send(frame);
  }
  const oversized = JSON.stringify({ padding: "x".repeat(SOCKET_LIMITS.presenceBytes) });
  socket.send(awarenessFrame([{ client: 1, clock: 1001, json: oversized }]));
  socket.send(awarenessFrame([{ client: 1, clock: 1002, json: '{"isLast":true}' }]));
  await until(() => states.get(1)?.isLast);
  expect([states.has(2), sawOversized]).toEqual([false, false]);
  expect(seenBy(colleague, owner)).toEqual({ user: expect.objectContaining({ name: "owner" }) });
});

test("a lost socket leaves no ghost, and on its return both sides see each other well before any renewal", async () => {
  const { study, owner, colleague } = await pair();
  owner.provider.shouldConnect = false;
  owner.provider.ws.terminate();
  await until(() => !seenBy(colleague, owner));
  const newcomer = await join(team.colleague, study);
  expect(seenBy(newcomer, colleague)).toBeDefined();
  expect(seenBy(newcomer, owner)).toBeUndefined();

  await until(() => !owner.provider.wsconnected);
  const clocks = [owner, colleague].map(({ provider }) =>
    vi.spyOn(provider.awareness, "setLocalState").mockImplementation(() => undefined),
  );
  owner.provider.connect();
  await until(() => seenBy(colleague, owner) && seenBy(owner, colleague));
  for (const clock of clocks) clock.mockRestore();
});

test("clients of an instance that fell silent are dropped", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const announced = [];
  const presence = new Presence(({ json }) => announced.push(json));
  presence.receiveRemote({ client: 1, clock: 1, userId: "u", json: "{}" });
  presence.dropOutdated();
  expect(presence.entries).toHaveLength(1);
  vi.setSystemTime(Date.now() + 31_000);
  presence.dropOutdated();
  vi.useRealTimers();
  expect([presence.entries, announced]).toEqual([[], ["{}", "null"]]);
});
