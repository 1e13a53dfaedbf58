import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { UserError } from "@/core/i18n/user-error";
import { refusal } from "../cli/files";
import { TRANSACTION_OPTIONS, type Database } from "./database";
import { PrismaClient } from "./generated/postgresql/client";
import { migrate } from "./migrations";

/** Any number will do, as long as every instance takes the same advisory lock. */
const MIGRATION_LOCK = 20050929;

async function migrateAlone(config: pg.ClientConfig): Promise<void> {
  const client = new pg.Client(config);
  // A lost connection also rejects the query under way.
  client.on("error", () => undefined);
  try {
    await client.connect();
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await migrate("postgresql", {
      script: (sql) => client.query(sql),
      rows: async (sql) => (await client.query(sql)).rows,
    });
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw refusal(`Cannot use the PostgreSQL database of DATABASE_URL: ${message || code}.`);
  } finally {
    await client.end();
  }
}

export async function openPostgresql(connectionString: string): Promise<Database> {
  const config = { connectionString, connectionTimeoutMillis: 10_000, keepAlive: true, application_name: "isozone" };
  await migrateAlone(config);
  // An instance that freezes inside a transaction must not hold its studies' locks for ever.
  const adapter = new PrismaPg({ ...config, idle_in_transaction_session_timeout: TRANSACTION_OPTIONS.timeout });
  const prisma = new PrismaClient({
    adapter,
    transactionOptions: TRANSACTION_OPTIONS,
  }) as unknown as Database["prisma"];
  return {
    dialect: "postgresql",
    prisma,
    withStudiesLocked: (logIds, work) =>
      prisma.$transaction(async (queries) => {
        // Always in one order, or two instances committing for the same studies would deadlock.
        await queries.$executeRaw`SELECT 1 FROM "Study" WHERE "logId" = ANY(${logIds}) ORDER BY "logId" FOR NO KEY UPDATE`;
        return work(queries);
      }),
    close: () => prisma.$disconnect(),
  };
}
