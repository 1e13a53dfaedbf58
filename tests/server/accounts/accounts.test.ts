import { describe, expect, test } from "vitest";
import { INVITATION_HEADER } from "@/core/api/accounts";
import { CLOSE } from "@/core/api/socket";
import { caller, signIn, signUp, until } from "@/tests/support/server";
import { command } from "../support/commands";
import { join, serverForTest, sharedServer, sql } from "../support/fixtures";

const FORWARDED = { "x-forwarded-for": "192.0.2.1" };
const team = sharedServer([]);

const attempt = ({ email }, password, headers) =>
  caller(team.server).call("POST", "/api/auth/sign-in/email", { email, password }, headers);
const resetPassword = (args, input) => command(["reset-password", ...args, "--data", team.server.data], { input });

test("from outside, only the first account needs no invitation, even if several race", async () => {
  const server = await serverForTest();
  const policy = async (headers) => (await caller(server).ok("GET", "/api/me", undefined, headers)).signUp;
  expect([await policy(), await policy(FORWARDED)]).toEqual(["open", "first"]);

  const refused = await caller(server).call(
    "POST",
    "/api/auth/sign-up/email",
    { name: "first", email: "first@example.org", password: "short" },
    FORWARDED,
  );
  expect(refused.status).toBe(400);
  const racers = await Promise.allSettled([1, 2, 3].map(() => signUp(server, "first", FORWARDED)));
  const winners = racers.flatMap(({ value }) => value ?? []);
  expect(winners).toHaveLength(1);

  expect(await policy(FORWARDED)).toBe("invitation");
  await expect(signUp(server, "stranger", FORWARDED)).rejects.toThrow("invitation-required");
  await expect(signUp(server, "stranger", { ...FORWARDED, [INVITATION_HEADER]: "guess" })).rejects.toThrow(
    "invitation-ended",
  );
  const study = await winners[0].createStudy();
  const { token } = await winners[0].ok("POST", `/api/studies/${study}/invitations`, { role: "viewer" });
  const guest = await signUp(server, "guest", { ...FORWARDED, [INVITATION_HEADER]: token });
  expect((await guest.ok("GET", "/api/me")).user).toEqual({ id: guest.id, name: "guest", email: guest.email });
});

test.each(["/sign-up/email/", "//sign-up/email", "/sign-up/%65mail", "/delete-user", "/constructor"])(
  "/api/auth%s is not a route",
  async (route) => {
    const account = { name: "stranger", email: "stranger@example.org", password: "a test password" };
    expect((await caller(team.server).call("POST", `/api/auth${route}`, account, FORWARDED)).status).toBe(404);
  },
);

test("the cookie is kept from scripts and other sites, and from plain HTTP once TLS is used", async () => {
  const account = await signUp(team.server);
  const cookieFor = async (headers) => (await attempt(account, account.password, headers)).headers.get("set-cookie");
  expect(await cookieFor()).toMatch(/HttpOnly; SameSite=Lax$/);
  expect(await cookieFor({ "x-forwarded-proto": "https" })).toMatch(/; Secure$/);
});

test("a login in use is prolonged", async () => {
  const account = await signUp(team.server);
  const soon = new Date(Date.now() + 3_600_000).toISOString();
  await sql(team.server, `UPDATE Session SET expiresAt = '${soon}' WHERE userId = '${account.id}'`);
  expect((await account.call("GET", "/api/studies")).headers.get("set-cookie")).toContain("Max-Age=2592000");
});

test("ten wrong passwords stop an address from trying that account, until its password is reset", async () => {
  const [account, other] = [await signUp(team.server), await signUp(team.server)];
  const guesses = Array.from({ length: 13 }, (_, n) =>
    attempt(account, "a wrong guess", { "x-forwarded-for": `192.0.2.${n}` }),
  );
  expect((await Promise.all(guesses)).map(({ status }) => status).sort()).toEqual([
    ...Array(10).fill(401),
    429,
    429,
    429,
  ]);
  const { status, headers } = await attempt({ email: account.email.toUpperCase() }, account.password);
  expect(status).toBe(429);
  expect(Number(headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await attempt(other, other.password)).status).toBe(200);

  const password = (await resetPassword([account.email])).stdout.trim().split(" ").at(-1);
  expect((await attempt(account, account.password)).status).toBe(401);
  expect((await attempt(account, password)).status).toBe(200);
});

test("reset-password refuses an unknown account and a short password", async () => {
  expect(await resetPassword(["none@example.org"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No account"),
  });
  expect((await resetPassword(["none@example.org", "--stdin"], "short\n")).stderr).toContain("8 to 128");
});

describe("a login's sockets close for good", () => {
  test.each([
    ["at sign-out", (login) => login.ok("POST", "/api/auth/sign-out"), true],
    [
      "when the password is changed elsewhere",
      (login, other) =>
        other.ok("POST", "/api/auth/change-password", {
          currentPassword: login.password,
          newPassword: "another password",
        }),
    ],
    ["when the password is reset", ({ email }) => resetPassword([email, "--stdin"], "another password\n")],
    [
      "when it expires",
      ({ id }) =>
        sql(team.server, `UPDATE Session SET expiresAt = '2020-01-01T00:00:00.000+00:00' WHERE userId = '${id}'`),
    ],
  ])("%s", async (_, end, sparesOthers = false) => {
    const login = await signUp(team.server);
    const other = await signIn(team.server, login);
    const study = await login.createStudy();
    const [client, otherClient] = [await join(login, study, { stock: true }), await join(other, study)];
    await end(login, other);
    await until(() => !client.provider.shouldConnect);
    expect(client.closeCodes).toEqual([CLOSE.signedOut]);
    expect((await login.call("GET", `/api/studies/${study}`)).status).toBe(401);
    if (sparesOthers) expect(otherClient.closeCodes).toEqual([]);
  });
});
