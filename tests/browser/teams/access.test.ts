import { expect, it } from "vitest";
import { seriousAxeViolations } from "../../support/browser";
import { scratchFile } from "../../support/cli";
import { signUp, until } from "../../support/server";
import {
  addPlan,
  planImageOf,
  button,
  choose,
  DEPOT,
  enter,
  inputAt,
  localDocuments,
  setUpTeam,
  statusIs,
} from "../../support/team-browser";

const team = setUpTeam();
const heading = (page, name) => page.getByRole("heading", { name }).waitFor();

async function fillForm(page, fields) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

it("lets a newcomer in by a link, changes their role live, and shuts them out", async () => {
  const study = await team.owner.createStudy(DEPOT);
  const { page: owner, problems } = await team.open(team.owner, study);
  await button(owner, "Share").click();
  await button(owner, "Create a link").click();
  const link = await owner.getByRole("textbox", { name: "Invitation link" }).inputValue();

  const { page: guest } = await team.visit(null, link);
  await heading(guest, "Join “Depot”");
  expect(await seriousAxeViolations(guest)).toEqual([]);
  await fillForm(guest, { Name: "Guest", "Email address": "guest@example.org", Password: "a test password" });
  await statusIs(guest, "saved");
  expect(await inputAt(guest, "title").isEditable()).toBe(true);
  expect(await seriousAxeViolations(owner)).toEqual([]);

  await button(owner, "Revoke the link").click();
  await owner.getByRole("combobox", { name: "Role of Guest" }).click();
  await owner.getByRole("option", { name: "Viewer" }).click();
  await guest.getByText("Your role is now: Viewer").waitFor();
  expect(await inputAt(guest, "title").isEditable()).toBe(false);

  await button(owner, "Remove Guest").click();
  await button(owner, "Remove").click();
  await heading(guest, "You no longer have access to this study");
  await until(async () => (await localDocuments(guest)).length === 0);
  await guest.reload();
  await heading(guest, "Study not found");
  await guest.goto(link);
  await heading(guest, "This invitation is no longer valid");
  expect(problems).toEqual([]);
});

it("keeps a scratch copy through a reload, starts it again, and makes a study of it at sign-up", async () => {
  const { page, problems } = await team.visit(null, "/examples/hangar", { locale: "fr-FR" });
  const title = await inputAt(page, "title").inputValue();
  await enter(page, "title", "Essai");
  await until(async () => (await localDocuments(page)).length === 1);
  await choose(page, "Menu de l’étude", "Recommencer");
  await button(page, "Recommencer").click();
  await until(async () => (await inputAt(page, "title").inputValue()) === title);

  await addPlan(page);
  await enter(page, "title", "Mon hangar");
  await button(page, "Conserver l’étude").click();
  await page.getByRole("checkbox", { name: "Conserver mon brouillon « Mon hangar » comme étude" }).waitFor();
  await page.goto("/examples/hangar");
  expect(await inputAt(page, "title").inputValue()).toBe("Mon hangar");

  await button(page, "Conserver l’étude").click();
  await heading(page, "Créez votre compte");
  await fillForm(page, { Nom: "Visiteur", "Adresse e-mail": "visitor@example.org", "Mot de passe": "a test password" });
  await statusIs(page, "saved");
  const kept = await (await page.request.get(`/api${new URL(page.url()).pathname}`)).json();
  expect(kept.title).toBe("Mon hangar");
  expect(planImageOf(kept).mediaType).toBe("image/png");
  expect(await localDocuments(page)).not.toContain("isozone:scratch:hangar");
  expect(problems).toEqual([]);
});

it("creates, renames, duplicates, bins and restores studies", async () => {
  const account = await signUp(team.server, "Author");
  const { page, problems } = await team.visit(account, "/");
  const titles = async () => (await account.ok("GET", "/api/studies")).map(({ title }) => title).sort();
  const openFile = async (content) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a study file…").click()]);
    await chooser.setFiles(scratchFile("study.json", content));
  };
  await openFile({ ...DEPOT, walls: { north: { ...DEPOT.walls.north, height: -1 } } });
  await page.getByText("walls.north.height").waitFor();
  await openFile(DEPOT);
  await statusIs(page, "saved");
  await choose(page, "Study menu", "All studies");

  await choose(page, "Actions for Depot", "Duplicate");
  await choose(page, "Actions for Depot (copy)", "Rename…");
  await fillForm(page, { Title: "Variant" });
  await choose(page, "Actions for Variant", "Move to the bin");
  await button(page, "Move to the bin").click();
  await page.getByRole("link", { name: "Variant" }).waitFor({ state: "detached" });
  await until(async () => (await titles()).length === 1);
  await page
    .getByRole("listitem")
    .filter({ hasText: /^Depot/ })
    .locator("img")
    .waitFor();
  expect(await seriousAxeViolations(page)).toEqual([]);

  await button(page, "Bin").click();
  await button(page, "Restore").click();
  await page.getByText("The bin is empty").waitFor();
  expect(await titles()).toEqual(["Depot", "Variant"]);
  expect(problems).toEqual([]);
});

it("follows a closed server's sign-up policy, explains a wrong password, and changes it", async () => {
  const account = await signUp(team.server, "Remote");
  const { page } = await team.visit(null, "/sign-up", { extraHTTPHeaders: { "x-forwarded-for": "127.0.0.1" } });
  await page.getByText("created by invitation").waitFor();
  expect(await page.getByRole("textbox").count()).toBe(0);
  await page.getByRole("link", { name: "Sign in" }).click();
  await fillForm(page, { "Email address": account.email, Password: "not the password" });
  await page.getByText("The email address or the password is wrong.").waitFor();
  expect(await seriousAxeViolations(page)).toEqual([]);
  await fillForm(page, { Password: account.password });

  await choose(page, "Account of Remote", "Change my password");
  await fillForm(page, { "Current password": account.password, "New password": "another test password" });
  await page.getByText("Password changed").waitFor();
  expect((await account.call("GET", "/api/studies")).status).toBe(401);
  expect((await page.request.get("/api/studies")).status()).toBe(200);
});
