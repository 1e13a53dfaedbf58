import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Command } from "commander";
import { wholeNumber } from "../arguments";

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("run the app")
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .option("--port <port>", "the port to listen on; 0 picks a free one", wholeNumber(0, 65535), 3000)
    .option("--data <folder>", "where the database is kept")
    .option("--dev", "rebuild pages as their sources change")
    .action(async (options: { host: string; port: number; dev?: boolean }) => {
      const { startPages } = await import("../../http/pages");
      const pages = await startPages(options.dev ?? false);
      const server = createServer((request, response) => {
        if (request.url === "/healthz") response.end("ok");
        else void pages.handle(request, response);
      });
      server.on("upgrade", (...args) => pages.upgrades.emit("upgrade", ...args));
      server.listen(options.port, options.host, () =>
        console.log(`Isozone is ready at http://${options.host}:${(server.address() as AddressInfo).port}`),
      );
    });
}
