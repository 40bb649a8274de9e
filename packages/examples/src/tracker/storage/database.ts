import { readFile } from "node:fs/promises";
import { PGlite } from "@electric-sql/pglite";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";
import { z } from "zod";

export type Database = PgliteDatabase & { $client: PGlite };

/** An empty PostgreSQL database in memory. */
export async function openDatabase(): Promise<Database> {
  const client = new PGlite();
  await client.exec(await readFile(new URL("schema.sql", import.meta.url), "utf8"));
  return drizzle({ client, casing: "snake_case" });
}

const Violation = z.object({ cause: z.object({ constraint: z.string() }) });

/** The name of the constraint that a query broke, if that is what the error is. */
export function brokenConstraint(error: unknown): string | undefined {
  return Violation.safeParse(error).data?.cause.constraint;
}
