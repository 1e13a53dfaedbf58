import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { until } from "@/tests/support/server";

const DEBIAN_POSTGRESQL = "/usr/lib/postgresql";
const NOBODY = 65534;
// PostgreSQL refuses to run as root.
const unprivileged = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

function program(name) {
  const versions = existsSync(DEBIAN_POSTGRESQL) ? readdirSync(DEBIAN_POSTGRESQL).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((version) => path.join(DEBIAN_POSTGRESQL, version, "bin")),
    ...process.env.PATH.split(path.delimiter),
    "/usr/sbin",
  ];
  const found = folders.map((folder) => path.join(folder, name)).find(existsSync);
  if (!found)
    throw new Error(`${name} is not installed. On Debian: apt-get install postgresql redis-server nginx openssl`);
  return found;
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export function daemonFolder(name) {
  const folder = mkdtempSync(path.join(tmpdir(), `isozone-${name}-`));
  if (unprivileged.uid) chownSync(folder, NOBODY, NOBODY);
  return folder;
}

export const runIn = (folder, name, args) =>
  execFileSync(program(name), args, { ...unprivileged, cwd: folder, stdio: "pipe" });

/** A throw-away server in `folder`. `crashSignal` ends it, and its children, with no orderly shutdown. */
export async function startDaemon({ name, args, folder, readyLine, crashSignal }) {
  let child;
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const crashAtExit = () => child.kill(crashSignal);
  const daemon = {
    async start() {
      let output = "";
      child = spawn(program(name), args, { ...unprivileged, cwd: folder, env: { LC_ALL: "C" } });
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
      await until(() => output.includes(readyLine) || !isRunning());
      if (!isRunning()) throw new Error(`${name} did not start: ${output}`);
    },
    crash: () => isRunning() && Promise.all([once(child, "close"), child.kill(crashSignal)]),
    async stop() {
      await daemon.crash();
      process.off("exit", crashAtExit);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  process.on("exit", crashAtExit);
  await daemon.start();
  return daemon;
}

export async function startPostgresql() {
  const [folder, port] = [daemonFolder("postgresql"), await freePort()];
  runIn(folder, "initdb", [
    "-D",
    "data",
    "-U",
    "isozone",
    "--auth=trust",
    "--encoding=UTF8",
    "--no-locale",
    "--no-sync",
  ]);
  const daemon = await startDaemon({
    name: "postgres",
    args: ["-D", "data", "-h", "127.0.0.1", "-p", String(port), "-k", ""],
    folder,
    readyLine: "ready to accept connections",
    crashSignal: "SIGQUIT",
  });
  const urlOf = (database) => `postgresql://isozone@127.0.0.1:${port}/${database}`;
  let databases = 0;
  async function newDatabase() {
    const client = new pg.Client(urlOf("postgres"));
    const name = `isozone${++databases}`;
    await client.connect();
    await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
    return urlOf(name);
  }
  return { ...daemon, urlOf, newDatabase };
}

export async function startRedis() {
  const port = await freePort();
  const daemon = await startDaemon({
    name: "redis-server",
    args: ["--bind", "127.0.0.1", "--port", String(port), "--save", ""],
    folder: daemonFolder("redis"),
    readyLine: "Ready to accept connections",
    crashSignal: "SIGKILL",
  });
  return { ...daemon, url: `redis://127.0.0.1:${port}` };
}
