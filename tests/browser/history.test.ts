import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { openDatabase } from "@/server/storage/database";
import { launchBrowser, openPage, seriousAxeViolations } from "@/tests/support/browser";
import { mapSettled } from "@/tests/support/map";
import { connect, signInBrowser, signUp, startServer, until } from "@/tests/support/server";
import { fileOf, rectangle } from "@/tests/support/studies";

const file = fileOf({
  site: { boundary: rectangle(-80, -80, 120, 45) },
  fires: { cell: { name: "Cell", footprint: { polygon: rectangle(0, 0, 40, 20) }, flameHeight: 14 } },
  walls: { ring: { name: "Fire wall", path: [...rectangle(0, 0, 40, 20), [0, 0]], height: 2 } },
  scenarios: {
    standing: { name: "Wall standing", kind: "thermal", fires: ["cell"] },
    fallen: { name: "Wall fallen", kind: "thermal", fires: ["cell"], collapsedWalls: ["ring"] },
  },
});

let server, browser, owner;
beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  owner = await signUp(server);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

async function openStudy(study) {
  const { page, context, problems } = await openPage(browser);
  onTestFinished(() => context.close());
  await signInBrowser(context, owner);
  await page.goto(`${server.url}/studies/${study}`);
  await mapSettled(page);
  const press = (name, role = "button") => page.getByRole(role, { name, exact: true }).click();
  return { page, problems, press, dialog: page.getByRole("dialog").first() };
}

/** The shares of the comparison's map that are clearly blue, where the flux fell, and clearly red. */
async function tintsOf(dialog) {
  const { data } = PNG.sync.read(await dialog.locator("[data-comparison=ready]").screenshot());
  const tints = { blue: 0, red: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const lean = data[at + 2] - data[at];
    if (Math.abs(lean) > 60) tints[lean > 0 ? "blue" : "red"] += 4 / data.length;
  }
  return tints;
}

/** Before and after, at 3 kW/m². */
async function distancesOf(dialog, scenario) {
  const row = dialog.getByRole("rowgroup", { name: scenario }).getByRole("row", { name: /^3\skW/ });
  await row.waitFor();
  return (await row.getByRole("cell").allInnerTexts()).slice(0, 2).map(parseFloat);
}

it("names a version, shows what a raised wall did to the zones, restores and reverts", async () => {
  const study = await owner.createStudy(file);
  const colleague = await connect(owner, study);
  onTestFinished(colleague.close);
  const heightSeen = (height) => until(() => colleague.doc.getMap("walls").get("ring").get("height") === height);
  const { page, problems, press, dialog } = await openStudy(study);

  await press("History");
  await press("Name this version");
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("Filed <b>1</b>");
  await press("Save the version");
  await dialog.getByRole("heading", { name: "Filed <b>1</b>" }).waitFor();
  await dialog.getByText("No distance changed.").waitFor();
  await press("Close");

  await page.getByRole("button", { name: /^Fire wall/ }).click();
  await page.getByRole("textbox", { name: "Height", exact: true }).fill("9");
  await page.keyboard.press("Enter");
  await heightSeen(9);

  await press("History");
  await dialog.getByText(/height 2 → 9\sm by owner/).waitFor();
  const [before, after] = await distancesOf(dialog, "Wall standing");
  expect(after).toBeLessThan(before);
  expect(await dialog.getByRole("row", { name: /Wall fallen/ }).count()).toBe(0);
  await dialog.getByText("No zone grew").waitFor();
  await expect.poll(async () => (await tintsOf(dialog)).blue, { timeout: 30_000 }).toBeGreaterThan(0.1);
  expect(await seriousAxeViolations(page)).toEqual([]);

  await dialog.getByText("Swipe").click();
  await dialog.getByRole("slider").press("End");
  await expect.poll(async () => (await tintsOf(dialog)).red, { timeout: 30_000 }).toBeGreaterThan(0.1);

  await press("Restore");
  await page.getByRole("menuitem", { name: /The whole study/ }).click();
  await heightSeen(2);
  await dialog.getByText("No input differs.").waitFor();
  await dialog.getByRole("button", { name: /^Before a restore/ }).click();
  await dialog.getByText(/zones? newly leaves? the site/).waitFor();
  await press("Restore “Fire wall” from this version");
  await heightSeen(9);
  expect(problems).toEqual([]);
});

it("opens a version read-only, and says that an earlier solver recorded other distances", async () => {
  const study = await owner.createStudy(file);
  const route = `/api/studies/${study}/versions`;
  const [{ id }] = await owner.ok("GET", route);
  const rows = await until(async () => (await owner.ok("GET", `${route}/${id}/details`)).results.rows);
  const database = await openDatabase({ dataFolder: server.data });
  const results = JSON.stringify(rows.with(0, { ...rows[0], distance: 11.5 }));
  await database.prisma.version.update({ where: { id }, data: { solver: "0.9.0", content: { update: { results } } } });
  await database.close();

  const { page, problems, press, dialog } = await openStudy(study);
  await press("History");
  await dialog.getByText(/other distances than .* with solver 0\.9\.0/).waitFor();
  await press("Open read-only", "link");
  await page.getByText(/, read-only$/).waitFor();
  await mapSettled(page);
  await page.getByRole("button", { name: /^Fire wall/ }).click();
  expect(await page.getByRole("textbox", { name: "Height", exact: true }).isEditable()).toBe(false);
  await press("Results differ from those recorded");
  expect(await distancesOf(dialog, "Wall standing")).toEqual([12, Math.ceil(rows[0].distance)]);
  expect(problems).toEqual([]);
});

it("compares two scenarios", async () => {
  const walls = { ring: { ...file.walls.ring, height: 9 } };
  const { page, press, dialog } = await openStudy(await owner.createStudy({ ...file, walls }));
  await page.getByRole("button", { name: /^Wall fallen/ }).click();
  await press("Compare with another scenario");
  await dialog.getByText(/collapsed walls \+\sFire wall/).waitFor();
  const [before, after] = await distancesOf(dialog, "Wall fallen");
  expect(after).toBeGreaterThan(before);
  await expect.poll(async () => (await tintsOf(dialog)).red, { timeout: 30_000 }).toBeGreaterThan(0.1);
});
