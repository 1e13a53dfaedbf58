import type { Database, Queries } from "./database";
import { mergeStoredTouches, type Touches } from "./touches";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface LogEntry {
  seq: number;
  update: Uint8Array;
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
