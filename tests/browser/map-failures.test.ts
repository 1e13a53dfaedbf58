import { expect, it } from "vitest";
import { colorAt, dragBetween, mapOf, WITHOUT_WEBGL } from "@/tests/support/map";
import { apart, eventually, useStudyPages } from "./map-site";

const open = useStudyPages();
const [SOUTH, BEHIND_WALL] = [
  [12, -27],
  [12, 45],
];

it("says when there is no WebGL2, and still draws zones, takes drags and fills the tables", async () => {
  const { page, problems, doc } = await open({ beforeLoad: WITHOUT_WEBGL });
  await page.getByText("This browser has no WebGL2").waitFor();
  expect(await page.locator("[data-contour='3']").count()).toBe(1);
  const table = page.getByRole("tabpanel").getByRole("table").first();
  const before = await table.textContent();
  await dragBetween(page, [0, -10], [0, -60]);
  await eventually(() => doc.getMap("fires").get("cell").get("footprint").polygon[0][1]).toBeLessThan(-60);
  await eventually(() => table.textContent()).not.toBe(before);
  expect(problems).toEqual([]);
});

it("draws the map again after losing its graphics context, or a worker", async () => {
  const { page, doc } = await open();
  const shadow = await colorAt(page, BEHIND_WALL);
  await eventually(async () => apart(await colorAt(page, SOUTH), shadow)).toBeGreaterThan(40);
  const heat = await colorAt(page, SOUTH);

  const canvas = await mapOf(page).locator("canvas").elementHandle();
  await canvas.evaluate((element) => element.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await page.getByText("The graphics card was reset").first().waitFor();
  expect(await canvas.evaluate((element) => element.isConnected)).toBe(false);
  await eventually(async () => apart(await colorAt(page, SOUTH), heat)).toBeLessThan(3);

  const workers = page.workers();
  for (const worker of workers)
    await worker.evaluate(() => reportError(new Error("a crash made by the test"))).catch(() => {});
  await eventually(() => page.workers().some((worker) => workers.includes(worker))).toBe(false);
  doc.getMap("walls").get("north").set("height", 1);
  await eventually(async () => apart(await colorAt(page, BEHIND_WALL), shadow)).toBeGreaterThan(40);
});
