import type { Queries } from "../storage/database";
import { mergeStoredTouches } from "../storage/touches";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Past each age, the last version of each period is kept. Oldest first; each period is a multiple of the next. */
const PERIODS = [
  { age: 90 * DAY, period: 7 * DAY },
  { age: 7 * DAY, period: DAY },
  { age: DAY, period: HOUR },
];
const KEPT_FOR_EVER = ["created", "named"];

interface Dated {
  kind: string;
  createdAt: Date;
}

function isSuperseded({ kind, createdAt }: Dated, next: Dated, now: Date): boolean {
  const period = PERIODS.find(({ age }) => now.getTime() - createdAt.getTime() > age)?.period;
  if (!period || KEPT_FOR_EVER.includes(kind)) return false;
  return Math.floor(createdAt.getTime() / period) === Math.floor(next.createdAt.getTime() / period);
}

/** The version that stays inherits the authors and scenarios of those before it that go, so no change loses its author. */
async function absorb(queries: Queries, ids: string[]): Promise<void> {
  const versions = await queries.version.findMany({
    where: { id: { in: ids } },
    orderBy: { number: "asc" },
    select: { scenarios: true, content: { select: { touches: true } } },
  });
  const touches = mergeStoredTouches(versions.map(({ content }) => content!));
  const scenarios = new Set(versions.flatMap((version) => JSON.parse(version.scenarios)));
  await queries.version.update({
    where: { id: ids.at(-1) },
    select: { id: true },
    data: {
      authors: JSON.stringify(Object.keys(touches)),
      scenarios: JSON.stringify([...scenarios]),
      content: { update: { touches: JSON.stringify(touches) } },
    },
  });
  await queries.version.deleteMany({ where: { id: { in: ids.slice(0, -1) } } });
}

export async function thinVersions(queries: Queries, studyId: string, now: Date): Promise<void> {
  const versions = await queries.version.findMany({
    where: { studyId, createdAt: { lt: new Date(now.getTime() - PERIODS.at(-1)!.age) } },
    orderBy: { number: "asc" },
    select: { id: true, kind: true, createdAt: true },
  });
  let run: string[] = [];
  for (const [index, version] of versions.entries()) {
    run.push(version.id);
    const next = versions[index + 1];
    if (next && isSuperseded(version, next, now)) continue;
    if (run.length > 1) await absorb(queries, run);
    run = [];
  }
}
