import { z } from "zod";
import type { Queries } from "../storage/database";

export const BACKUP_FORMAT = "isozone-backup";

/** A backup is gzipped JSON lines: this header, one line a row, then the count of rows. */
export const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  migrations: z.array(z.string()),
  createdAt: z.string(),
});

/** Parents first. */
export const TABLE_NAMES = [
  "user",
  "account",
  "study",
  "logEntry",
  "member",
  "invitation",
  "thread",
  "comment",
  "image",
  "version",
  "versionContent",
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export const lineSchema = z.union([
  z.object({ table: z.enum(TABLE_NAMES), row: z.record(z.string(), z.unknown()) }),
  z.object({ rowCount: z.number() }),
]);

export type Row = Record<string, unknown>;

interface TableLayout {
  key: string[];
  /** Written as base64. */
  bytes?: string;
  rowsPerPage: number;
}

const BY_ID = { key: ["id"], rowsPerPage: 500 };

/** Logins, rate limits and generated secrets are left out: a backup lets nobody sign in without a password. */
export const TABLES: Record<TableName, TableLayout> = {
  user: BY_ID,
  account: BY_ID,
  study: BY_ID,
  logEntry: { key: ["logId", "seq"], bytes: "update", rowsPerPage: 50 },
  member: { key: ["studyId", "userId"], rowsPerPage: 500 },
  invitation: BY_ID,
  thread: BY_ID,
  comment: BY_ID,
  image: { key: ["studyId", "sha256"], bytes: "bytes", rowsPerPage: 2 },
  version: BY_ID,
  versionContent: { key: ["versionId"], bytes: "file", rowsPerPage: 50 },
};

/** What every one of Prisma's models can do, whatever its columns. */
interface Table {
  findMany(query: object): Promise<Row[]>;
  createMany(query: { data: Row[] }): Promise<unknown>;
  deleteMany(): Promise<unknown>;
}

export const tableOf = (queries: Queries, name: TableName) => queries[name] as unknown as Table;

/** A backup or a restore is one transaction, however long it takes. */
export const LONG_TRANSACTION = { timeout: 86_400_000 };
