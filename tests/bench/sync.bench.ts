// One study on SQLite: 50 editors at two edits a second each, then the cost of opening it after 100,000 edits.
import * as Y from "yjs";
import { connect, openClient, startServer } from "@/tests/support/server";
import { createLogins, createTeamStudy, MACHINE, measureEditing, processFigures, SERVER_ENV } from "./support/editors";
import { printTable } from "./support/print-table";

const EDITORS = 50;
const EDITS = 100_000;

async function latency(server, logins) {
  const study = await createTeamStudy(logins);
  const clients = await Promise.all(logins.map((login) => connect(login, study)));
  printTable([{ editors: EDITORS, ...(await measureEditing([server], [clients], { periodMs: 500, seconds: 30 })) }]);
  for (const client of clients) client.close();
}

/** Edits hop between fields and authors, so that Yjs cannot merge what they overwrite. */
async function age(logins) {
  const study = await createTeamStudy(logins);
  const clients = await Promise.all(logins.map((login) => connect(login, study)));
  for (let edit = 0; edit < EDITS; edit++) {
    const client = clients[Math.floor(edit / 100) % clients.length];
    const fires = [...client.doc.getMap("fires").values()];
    fires[edit % fires.length].set(edit % 2 ? "maxFlameHeight" : "baseHeight", 1 + (edit % 300) / 10);
    if (edit % 100 === 99) await client.saved();
  }
  for (const client of clients) client.close();
  return study;
}

async function timeOpening(server, login, study, state) {
  const before = await processFigures(server);
  const start = performance.now();
  const client = openClient(login, study);
  await new Promise((resolve) => client.provider.once("sync", resolve));
  const opens = `${(performance.now() - start).toFixed(0)} ms`;
  const after = await processFigures(server);
  client.close();
  return {
    [`after ${EDITS} edits`]: state,
    "opens in": opens,
    document: `${(Y.encodeStateAsUpdate(client.doc).length / 2 ** 20).toFixed(1)} MB`,
    "server memory": `${before.megabytes.toFixed(0)} → ${after.megabytes.toFixed(0)} MB`,
  };
}

const server = await startServer({ env: SERVER_ENV });
try {
  const logins = await createLogins(server, undefined, EDITORS);
  await latency(server, logins);
  const study = await age(logins.slice(0, 3));
  const warm = await timeOpening(server, logins[0], study, "in the memory of the server that took them");
  await server.kill();
  await server.start();
  printTable([warm, await timeOpening(server, logins[0], study, "from disk, just after kill -9 and a restart")]);
  console.log(MACHINE);
} finally {
  await server.stop();
}
