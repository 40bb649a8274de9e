import { strictEqual } from "node:assert";
import { compare } from "./rounds.js";
import type { Table } from "./table.js";
import { OTHER_CORE, startWorker } from "./worker.js";

export async function memoryTable(): Promise<Table> {
  const rows = [];
  for (const transport of ["undici", "fetch"]) {
    const [server, client] = [startWorker(), startWorker(OTHER_CORE)];
    await client.ask("moveGibibytes", await server.ask("serveStreams"), transport === "undici");
    const peaks = [
      await server.ask<number>("peakMegabytes"),
      await client.ask<number>("peakMegabytes"),
    ];
    rows.push([`client on ${transport}`, ...peaks.map((peak) => peak.toFixed(0))]);
    server.stop();
    client.stop();
  }
  return {
    title: "Peak resident memory, moving 1 GiB each way and as a multipart file",
    columns: ["server, MB", "client, MB"],
    rows,
  };
}

export async function linesTable(): Promise<Table> {
  const paths = { "hand-written, unchecked": "/lines-by-hand", "endpoints-ts": "/lines" };
  const workers = Object.values(paths).map((path) => ({ path, worker: startWorker() }));
  let first: string | undefined;
  const measures = [];
  for (const { path, worker } of workers) {
    const url = (await worker.ask<string>("serveStreams")) + path;
    measures.push(async () => {
      const start = await worker.ask<number>("cpu");
      const body = await (await fetch(url)).text();
      const cpu = (await worker.ask<number>("cpu")) - start;
      first ??= body;
      strictEqual(body, first);
      return cpu / (body.split("\n").length - 1);
    });
  }
  const costs = await compare(measures);
  for (const { worker } of workers) worker.stop();
  const rows = costs.map(({ ratio, microseconds }, at) => [
    `${Object.keys(paths)[at]}`,
    ratio.toFixed(2),
    Number((1e6 / microseconds).toPrecision(3)).toLocaleString("en"),
  ]);
  return { title: "Serving JSON lines", columns: ["CPU", "items per CPU second"], rows };
}
