import type { Database, Queries } from "./database";
import { mergeStoredTouches, type Touches } from "./touches";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface LogEntry {
  seq: number;
  update: Uint8Array;
}

export interface Append {
  logId: string;
  update: Uint8Array;
  touches: Touches;
  /** Given when the update changes it. */
  title?: string;
}

/** One transaction for all, at most one append a log. Returns each log's new number; an erased study has none. */
export function appendToLogs(database: Database, appends: Append[]): Promise<Map<string, number>> {
  const logIds = appends.map(({ logId }) => logId);
  return database.withStudiesLocked(logIds, async (queries) => {
    const studies = await queries.study.updateManyAndReturn({
      where: { logId: { in: logIds } },
      data: { seq: { increment: 1 }, updatedAt: new Date() },
      select: { logId: true, seq: true },
    });
    const seqs = new Map(studies.map(({ logId, seq }) => [logId, seq]));
    const accepted = appends.filter(({ logId }) => seqs.has(logId));
    await queries.logEntry.createMany({
      data: accepted.map(({ logId, update, touches }) => ({
        logId,
        seq: seqs.get(logId)!,
        update: update as Bytes,
        touches: JSON.stringify(touches),
      })),
    });
    for (const { logId, title } of accepted) {
      if (title !== undefined) await queries.study.updateMany({ where: { logId }, data: { title } });
    }
    return seqs;
  });
}

/** One statement, so that a compaction by another instance is seen whole or not at all. */
export const readLog = ({ prisma }: Database, logId: string, afterSeq: number): Promise<LogEntry[]> =>
  prisma.logEntry.findMany({
    where: { logId, seq: { gt: afterSeq } },
    orderBy: { seq: "asc" },
    select: { seq: true, update: true },
  });

export async function touchesInLog(
  queries: Queries,
  logId: string,
  afterSeq: number,
  upToSeq?: number,
): Promise<Touches> {
  const where = { logId, seq: { gt: afterSeq, lte: upToSeq } };
  return mergeStoredTouches(
    await queries.logEntry.findMany({ where, orderBy: { seq: "asc" }, select: { touches: true } }),
  );
}

/** The study, provided that no compaction has gone past entry `seq`. */
export const studyWithEntry = (queries: Queries, logId: string, seq: number) =>
  queries.study.findFirst({ where: { logId, log: { some: { seq } } } });

/** Replaces the entries up to `seq` by `update`, the document as it then was. Keeps who wrote what since the last version. */
export function compactLog(database: Database, logId: string, { seq, update }: LogEntry): Promise<void> {
  return database.withStudiesLocked([logId], async (queries) => {
    const study = await studyWithEntry(queries, logId, seq);
    if (!study) return;
    const touches = JSON.stringify(await touchesInLog(queries, logId, study.versionedSeq, seq));
    await queries.logEntry.deleteMany({ where: { logId, seq: { lte: seq } } });
    await queries.logEntry.createMany({ data: [{ logId, seq, touches, update: update as Bytes }] });
  });
}
