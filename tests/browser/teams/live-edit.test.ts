import { expect, it } from "vitest";
import { exampleFile } from "@/core/examples/examples";
import { colorAt, mapSettled } from "../../support/map";
import { until } from "../../support/server";
import { enter, inputAt, selectInOutline, setUpTeam, statusIs } from "../../support/team-browser";

const RATE = "fires.cell-1.inventory.pvc.burningRate";
const SOUTH_OF_THE_CELL = [-40, -62];

const team = setUpTeam([]);

it("carries a burning rate to a colleague's distances and heatmap, and through a restart of the server", async () => {
  const study = await team.sharedStudy(exampleFile("warehouse", "en"));
  const [author, reader] = [await team.open(team.owner, study), await team.open(team.colleague, study)];
  const distances = () => reader.page.getByRole("tabpanel").getByRole("table").first().innerText();
  await mapSettled(reader.page);
  const before = { distances: await distances(), color: await colorAt(reader.page, SOUTH_OF_THE_CELL) };

  await selectInOutline(author.page, "Cell 1");
  await enter(author.page, RATE, "0.09");
  await until(async () => (await distances()) !== before.distances);
  await mapSettled(reader.page);
  expect(await colorAt(reader.page, SOUTH_OF_THE_CELL)).not.toEqual(before.color);
  await statusIs(author.page, "saved");
  expect([...author.problems, ...reader.problems]).toEqual([]);

  // With both browsers gone, only the database can remember.
  await Promise.all([author.context.close(), reader.context.close(), team.server.kill()]);
  await team.server.start();
  const { page } = await team.open(team.colleague, study);
  await selectInOutline(page, "Cell 1");
  expect(await inputAt(page, RATE).inputValue()).toBe("0.09");
});
