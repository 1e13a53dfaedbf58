import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "@/tests/support/browser";
import { startServer } from "@/tests/support/server";

test("the pages run under their security policy, which stops injected script and allows WebAssembly", async () => {
  const [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  onTestFinished(() => Promise.all([server.stop(), browser.close()]));
  const { page, problems } = await openPage(browser);
  const response = await page.goto(`${server.url}/sign-in`);
  expect(response.headers()).toMatchObject({ "x-frame-options": "DENY", "x-content-type-options": "nosniff" });
  await page.waitForFunction(() => globalThis.next?.router);
  expect(problems).toEqual([]);

  const outcome = await page.evaluate(async () => {
    const violation = new Promise((resolve) =>
      document.addEventListener(
        "securitypolicyviolation",
        (event) => event.blockedURI === "inline" && resolve("blocked"),
      ),
    );
    const ran = new Promise((resolve) => (globalThis.injected = () => resolve("ran")));
    document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="injected()">');
    await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    return Promise.race([violation, ran]);
  });
  expect(outcome).toBe("blocked");
});
