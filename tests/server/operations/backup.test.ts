import { readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CLOSE } from "@/core/api/socket";
import { writeBackup } from "@/server/operations/backup";
import { restoreBackup } from "@/server/operations/restore";
import { openDatabase } from "@/server/storage/database";
import { scratchFolder } from "@/tests/support/cli";
import { signIn, until } from "@/tests/support/server";
import { command } from "../support/commands";
import { join, northWall, serverForTest, storedStudy } from "../support/fixtures";
import { everythingAbout, furnish } from "../support/installation";
import { expectAllIn, startTyping } from "../support/typing";

test("a backup taken during typing restores elsewhere, and over the running installation", async () => {
  const server = await serverForTest();
  const { owner, study } = await furnish(server);
  const client = await join(owner, study);
  const expected = await everythingAbout(owner, study);
  const busy = await owner.createStudy();
  const typing = startTyping([await join(owner, busy)]);
  await typing.goOn(10);
  const savedBefore = [...typing.vouched];
  const file = path.join(scratchFolder(), "isozone.backup");
  expect((await command(["backup", file, "--data", server.data])).stdout).toContain("2 accounts and 2 studies");
  await typing.stop();
  expect(statSync(file).mode & 0o077).toBe(0);

  const data = scratchFolder();
  expect((await command(["restore", file, "--data", data])).status).toBe(0);
  expectAllIn((await storedStudy({ data }, busy)).doc, savedBefore);

  northWall(client).set("height", 30);
  await client.saved();
  expect(await command(["restore", file, "--data", server.data])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--replace"),
  });
  expect((await command(["restore", file, "--replace", "--data", server.data])).status).toBe(0);
  northWall(client).set("height", 31);
  await until(() => client.closeCodes.includes(CLOSE.signedOut));
  expect(await everythingAbout(await signIn(server, owner), study)).toEqual(expected);
});

test("a file that is not a whole backup is refused, and changes nothing", async () => {
  const dataFolder = scratchFolder();
  const file = path.join(dataFolder, "backup");
  const database = await openDatabase({ dataFolder });
  const addUser = (id) =>
    database.prisma.user.create({ data: { id, name: id, email: id, createdAt: new Date(), updatedAt: new Date() } });
  await addUser("saved");
  await writeBackup(database, file);
  await addUser("later");
  const bytes = readFileSync(file);
  const [header, row, count] = gunzipSync(bytes).toString().split("\n");
  const packed = (...lines) => gzipSync(`${lines.join("\n")}\n`);

  for (const [content, cause] of [
    ["", "not an Isozone backup"],
    ['{"format":"isozone-study"}', "not an Isozone backup"],
    [bytes.subarray(0, -6), "damaged"],
    [packed(header, row), "cut short"],
    [packed(header, count), "damaged"],
    [packed(header, row.replace("email", "mail"), count), "Cannot restore"],
    [packed(header.replace("0001", "9999"), row, count), "newer version"],
  ]) {
    writeFileSync(file, content);
    await expect(restoreBackup(database, file, true)).rejects.toThrow(cause);
    expect(await database.prisma.user.count()).toBe(2);
  }
  await expect(restoreBackup(database, `${file}-none`, true)).rejects.toThrow("no such file");
  await expect(writeBackup(database, path.join(dataFolder, "none", "backup"))).rejects.toThrow("no such file");
  await database.close();
});

test("a backup of a folder with no installation, or onto the database, is refused", async () => {
  const data = scratchFolder();
  expect((await command(["backup", path.join(data, "backup"), "--data", data])).stderr).toContain(
    "There is no installation",
  );
  expect((await command(["backup", path.join(data, "isozone.db"), "--data", data])).stderr).toContain("own files");
});
