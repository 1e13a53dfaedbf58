import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { packageRoot } from "../package-root";

export async function startPages(dev: boolean) {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  const next = (await import("next")).default;
  const upgrades = createServer();
  const app = next({ dev, dir: packageRoot, httpServer: upgrades });
  await app.prepare();
  const handle = app.getRequestHandler();
  return { upgrades, handle: (request: IncomingMessage, response: ServerResponse) => handle(request, response) };
}
