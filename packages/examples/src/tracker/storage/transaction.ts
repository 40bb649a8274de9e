import { sql, TransactionRollbackError } from "drizzle-orm";
import type { PgDatabase } from "drizzle-orm/pg-core";
import type { PgliteQueryResultHKT } from "drizzle-orm/pglite";
import type { Database } from "./database.js";

/** Queries that see the rows of one organisation. */
export type Transaction = PgDatabase<PgliteQueryResultHKT>;

/** A transaction that takes a connection only once it is used. */
export interface LazyTransaction {
  /** Begins it, or gives the one that has begun. */
  open(): Promise<Transaction>;
  end(outcome: "commit" | "rollback"): Promise<void>;
}

export function tenantTransaction(database: Database, orgId: number): LazyTransaction {
  let opened: Promise<Transaction> | undefined;
  let finished: Promise<void> | undefined;
  let isOver = false;
  let decide: (outcome: "commit" | "rollback") => void;
  const decided = new Promise<"commit" | "rollback">((resolve) => (decide = resolve));

  function begin(): Promise<Transaction> {
    return new Promise((resolve, reject) => {
      finished = database.transaction(async (tx) => {
        await tx.execute(sql`select set_config('tracker.org', ${String(orgId)}, true)`);
        await tx.execute(sql`set local role tenant`);
        resolve(tx);
        if ((await decided) === "rollback") tx.rollback();
      });
      finished.catch(reject);
    });
  }

  return {
    async open() {
      if (isOver) throw new Error("The request has been answered, and its transaction is over");
      opened ??= begin();
      return opened;
    },
    async end(outcome) {
      isOver = true;
      decide(outcome);
      await finished?.catch((error) => {
        if (!(error instanceof TransactionRollbackError)) throw error;
      });
    },
  };
}
