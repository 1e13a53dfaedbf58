import { createHash } from "node:crypto";
import { connect, signUp, until } from "@/tests/support/server";
import { northWall, PIXEL, WALLED } from "./fixtures";

const sha256 = createHash("sha256").update(PIXEL).digest("hex");

/** Puts something in every table. */
export async function furnish(server, base = {}) {
  const [owner, colleague] = [await signUp(server, "owner"), await signUp(server, "colleague")];
  const study = await owner.createStudy({
    ...base,
    ...WALLED,
    ...Object.fromEntries(["fires", "walls", "scenarios"].map((name) => [name, { ...base[name], ...WALLED[name] }])),
    title: "Dépôt « Nord »",
    plans: { site: { image: sha256, centre: [0, 0], width: 10, height: 10 } },
    images: { [sha256]: { mediaType: "image/png", base64: PIXEL.toString("base64") } },
  });
  const route = `/api/studies/${study}`;
  await owner.share(study, colleague, "editor");
  await owner.ok("POST", `${route}/invitations`, { role: "viewer" });
  await colleague.ok("POST", `${route}/threads`, { anchor: { kind: "point", position: [1, 2] }, text: "Vérifier" });
  const client = await connect(colleague, study);
  northWall(client).set("height", 12);
  await client.saved();
  await owner.ok("POST", `${route}/versions`, { name: "Filed", note: "First filing" });
  northWall(client).set("height", 14);
  await client.saved();
  await until(async () => (await owner.ok("GET", `${route}/history/distances?scenario=fire`)).length === 2);
  client.close();
  return { owner, study };
}

/** All that an owner can read of a study. */
export async function everythingAbout(owner, study) {
  const get = (route) => owner.ok("GET", `/api/studies/${study}${route}`);
  const versions = await get("/versions");
  const routes = [
    "",
    "/summary",
    "/members",
    "/invitations",
    "/threads",
    `/history/authorship?from=${versions.at(-1).id}`,
  ];
  routes.push(...versions.flatMap(({ id }) => [`/versions/${id}`, `/versions/${id}/details`]));
  return Object.fromEntries(await Promise.all(routes.map(async (route) => [route, await get(route)])));
}
