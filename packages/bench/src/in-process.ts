import { compare } from "./rounds.js";
import { costTable, type Table } from "./table.js";
import { askOnce, contendersOf, startWorker } from "./worker.js";

export async function decodeTable(): Promise<Table> {
  const names = await contendersOf("decoders");
  const workers = names.map(() => startWorker());
  for (const [at, worker] of workers.entries()) await worker.ask("chooseDecoder", names[at]);
  const costs = await compare(
    workers.map((worker) => (ms) => worker.ask<number>("decode", ms / 4)),
  );
  for (const worker of workers) worker.stop();
  return costTable("Decoding the order", names, { CPU: costs });
}

/** Each round is a new process, since a server mounts only once. It includes the first answer. */
export async function mountTable(): Promise<Table> {
  const names = await contendersOf("mounts");
  const costs = await compare(
    names.map((name) => () => askOnce<number>("mount", name)),
    3,
  );
  const rows = costs.map(({ ratio, microseconds }, at) => [
    `${names[at]}`,
    ratio.toFixed(2),
    (microseconds / 1000).toFixed(0),
  ]);
  return { title: "Mounting 1,000 endpoints", columns: ["CPU", "ms"], rows };
}
