import { createClient, type Client, type Transaction } from "@libsql/client/sqlite3";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { UserError } from "@/core/i18n/user-error";
import { refusal } from "../cli/files";
import { databaseFile, privateFile } from "./data-folder";
import { TRANSACTION_OPTIONS, type Database } from "./database";
import { PrismaClient } from "./generated/sqlite/client";
import { migrate } from "./migrations";

const BUSY_TIMEOUT_MS = 5000;

/**
 * libSQL gives each transaction its connection for good and opens another, without the pragmas.
 * Prisma's adapter already lets nothing else run during a transaction, so one connection can serve all.
 */
function keepOneConnection(client: Client, readOnly: boolean): void {
  const rollback = () => client.execute("ROLLBACK").catch(() => undefined);
  const commit = () =>
    client.execute("COMMIT").catch(async (error) => {
      await rollback();
      throw error;
    });
  client.transaction = async () => {
    // A deferred transaction that later writes fails at once if another process wrote meanwhile.
    await client.execute(readOnly ? "BEGIN" : "BEGIN IMMEDIATE");
    return { execute: client.execute.bind(client), commit, rollback } as unknown as Transaction;
  };
}

async function connect(file: string): Promise<Client> {
  try {
    const client = createClient({ url: privateFile(file), timeout: BUSY_TIMEOUT_MS });
    // Migrations rebuild tables, which must not cascade.
    await client.executeMultiple("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF");
    await migrate("sqlite", {
      script: (sql) => client.executeMultiple(sql),
      rows: async (sql) => (await client.execute(sql)).rows,
    });
    await client.execute("PRAGMA foreign_keys = ON");
    return client;
  } catch (error) {
    throw error instanceof UserError
      ? error
      : refusal(`Cannot open the database ${file}: ${(error as Error).message}.`);
  }
}

export async function openSqlite(dataFolder: string, readOnly: boolean): Promise<Database> {
  const client = await connect(databaseFile(dataFolder));
  keepOneConnection(client, readOnly);
  const adapter = Object.assign(new PrismaLibSql({ url: "" }), { createClient: () => client });
  const prisma = new PrismaClient({ adapter, transactionOptions: TRANSACTION_OPTIONS });
  return {
    dialect: "sqlite",
    prisma,
    withStudiesLocked: (_logIds, work) => prisma.$transaction(work),
    async close() {
      await prisma.$disconnect();
      client.close();
    },
  };
}
