import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { launchBrowser } from "../../support/browser";

const WORKER = readFileSync(new URL("../../../public/service-worker.js", import.meta.url));

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** A site whose releases are two files each, as building the real app three times would take minutes. */
async function openSite() {
  const site = { release: "1", isDown: false, missing: "" };
  const server = createServer(({ url }, response) => {
    const files = ["main", "lazy"].map((name) => `/_next/static/${name}-${site.release}.js`);
    const send = (type, body) =>
      response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(body);
    if (site.isDown) response.writeHead(502).end();
    else if (url === "/service-worker.js") send("text/javascript", WORKER);
    else if (url.endsWith("release.json")) send("application/json", JSON.stringify({ release: site.release, files }));
    else if (files.includes(url) && url !== site.missing) send("text/javascript", `document.title = "${site.release}"`);
    else if (url.startsWith("/_next/")) response.writeHead(404).end();
    else send("text/html", `<script src="${files[0]}"></script>`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => server.close().closeAllConnections()));

  site.visit = async (path = "/studies/any") => {
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    return page.title();
  };
  site.keep = () =>
    page.evaluate(async () => {
      await navigator.serviceWorker.register("/service-worker.js");
      const { port1, port2 } = new MessageChannel();
      (await navigator.serviceWorker.ready).active.postMessage("keep", [port2]);
      return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
    });
  site.hasFile = (name) => page.evaluate(async (address) => (await fetch(address)).ok, `/_next/static/${name}.js`);
  await site.visit();
  expect(await site.keep()).toBe(true);
  return site;
}

it("shows a new release at once, and keeps the code of the one before it and no older", async () => {
  const site = await openSite();
  for (site.release of ["2", "3"]) {
    expect(await site.visit()).toBe(site.release);
    await site.keep();
  }
  site.isDown = true;
  expect([await site.visit("/studies/another"), await site.visit("/")]).toEqual(["3", "3"]);
  expect(await Promise.all(["lazy-1", "lazy-2", "lazy-3"].map(site.hasFile))).toEqual([false, true, true]);
});

it("stays whole on the old release when a new one cannot be fetched whole", async () => {
  const site = await openSite();
  Object.assign(site, { release: "2", missing: "/_next/static/lazy-2.js" });
  await site.keep();
  site.isDown = true;
  expect([await site.visit(), await site.hasFile("lazy-1")]).toEqual(["1", true]);
});
