import { type Cost, compare } from "./rounds.js";
import { costTable, type Table } from "./table.js";
import { askOnce, contendersOf, OTHER_CORE, startWorker } from "./worker.js";

/** The CPU of the client's process alone, against a bare Fastify on the other core. */
export async function clientTable(transport: "undici" | "fetch"): Promise<Table> {
  const server = startWorker(OTHER_CORE);
  const origin = `http://127.0.0.1:${await server.ask("serve", "Fastify, no validation")}`;
  const names = await contendersOf(transport);
  const clients = names.map(() => startWorker());
  for (const [at, client] of clients.entries())
    await client.ask("connect", transport, names[at], origin);
  const costs: Record<string, Cost[]> = {};
  const workloads = await askOnce<Record<"a" | "b", { title: string }>>("workloads");
  for (const workload of ["a", "b"] as const) {
    costs[workloads[workload].title] = await compare(
      clients.map((client) => (ms) => client.ask<number>("call", workload, ms)),
    );
  }
  for (const worker of [...clients, server]) worker.stop();
  return costTable(`Client on ${transport}`, names, costs);
}
