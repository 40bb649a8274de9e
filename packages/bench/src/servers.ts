import { deepStrictEqual, strictEqual } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type Cost, compare } from "./rounds.js";
import { costTable, type Table } from "./table.js";
import { askOnce, contendersOf, OTHER_CORE, startWorker } from "./worker.js";
import { PEERS } from "./workspace.js";

interface Sent {
  readonly path: string;
  readonly body?: string;
}

interface Workload extends Sent {
  readonly answer: unknown;
  readonly invalid?: Sent;
}

const send = (port: number, { path, body }: Sent): Promise<Response> =>
  fetch(
    `http://127.0.0.1:${port}${path}`,
    body ? { method: "POST", body, headers: { "content-type": "application/json" } } : {},
  );

/** Gives how many requests were answered. wrk takes whole seconds, so it is interrupted. */
async function load(port: number, { path, body }: Sent, milliseconds: number): Promise<number> {
  const script = join(PEERS, "dist/request.lua");
  writeFileSync(
    script,
    body
      ? `wrk.method = "POST"\nwrk.body = [==[${body}]==]\nwrk.headers["Content-Type"] = "application/json"`
      : "",
  );
  const wrk = spawn("taskset", [
    "-c",
    OTHER_CORE,
    "wrk",
    "-t1",
    "-c32",
    "-d5s",
    "-s",
    script,
    `http://127.0.0.1:${port}${path}`,
  ]);
  setTimeout(() => wrk.kill("SIGINT"), milliseconds);
  const [report] = await Promise.all([text(wrk.stdout), once(wrk, "exit")]);
  const count = Number(/(\d+) requests in/.exec(report)?.[1]);
  if (!count || /Non-2xx/.test(report)) throw new Error(`wrk saw failures:\n${report}`);
  return count;
}

export async function serverTable(): Promise<Table> {
  const workloads = await askOnce<Record<string, Workload>>("workloads");
  const names = await contendersOf("servers");
  const servers = [];
  for (const name of names) {
    const worker = startWorker();
    const port = await worker.ask<number>("serve", name);
    for (const workload of Object.values(workloads)) {
      deepStrictEqual(
        await (await send(port, workload)).json(),
        workload.answer,
        `${name} answers wrongly`,
      );
      if (!workload.invalid || /no validation|baseline/.test(name)) continue;
      strictEqual(
        (await send(port, workload.invalid)).status,
        400,
        `${name} does not check requests`,
      );
    }
    servers.push({ worker, port });
  }
  const costs: Record<string, Cost[]> = {};
  for (const [key, workload] of Object.entries(workloads)) {
    if (!(process.env.BENCH_WORKLOADS ?? key).includes(key)) continue;
    costs[key] = await compare(
      servers.map(({ worker, port }) => async (milliseconds) => {
        const start = await worker.ask<number>("cpu");
        const count = await load(port, workload, milliseconds);
        return ((await worker.ask<number>("cpu")) - start) / count;
      }),
    );
  }
  for (const { worker } of servers) worker.stop();
  return costTable("Server", names, costs);
}
