import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type Cost, compare, type Measure } from "./rounds.js";
import { costTable, type Table } from "./table.js";
import { askOnce, contendersOf, OTHER_CORE, startWorker, type Worker } from "./worker.js";
import { PEERS } from "./workspace.js";

interface Sent {
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

interface Workload extends Sent {
  readonly title: string;
  readonly answer: unknown;
  readonly invalid?: Sent;
}

interface Server {
  readonly worker: Worker;
  readonly port: number;
}

const send = (port: number, { path, headers = {}, body }: Sent): Promise<Response> =>
  fetch(`http://127.0.0.1:${port}${path}`, { headers, ...(body && { method: "POST", body }) });

const scriptOf = ({ headers = {}, body }: Sent): string =>
  [
    ...Object.entries(headers).map(([name, value]) => `wrk.headers["${name}"] = "${value}"`),
    ...(body ? ['wrk.method = "POST"', `wrk.body = [==[${body}]==]`] : []),
  ].join("\n");

/** Gives how many requests were answered. wrk takes whole seconds, so it is interrupted. */
async function load(port: number, sent: Sent, milliseconds: number): Promise<number> {
  const script = join(PEERS, "dist/request.lua");
  writeFileSync(script, scriptOf(sent));
  const wrk = spawn("taskset", [
    "-c",
    OTHER_CORE,
    "wrk",
    "-t1",
    "-c32",
    "-d5s",
    "-s",
    script,
    `http://127.0.0.1:${port}${sent.path}`,
  ]);
  setTimeout(() => wrk.kill("SIGINT"), milliseconds);
  const [report] = await Promise.all([text(wrk.stdout), once(wrk, "exit")]);
  const count = Number(/(\d+) requests in/.exec(report)?.[1]);
  if (!count || /Non-2xx/.test(report)) throw new Error(`wrk saw failures:\n${report}`);
  return count;
}

/** Fails unless a contender does the work: it answers rightly, and refuses what it must. */
async function check(name: string, port: number, workload: Workload): Promise<void> {
  const { title, path, headers, answer, invalid } = workload;
  deepStrictEqual(await (await send(port, workload)).json(), answer, `${name} fails ${title}`);
  if (headers?.authorization) {
    const { status } = await send(port, { path, headers: { authorization: "Bearer wrong" } });
    strictEqual(status, 401, `${name} does not check tokens`);
  }
  if (invalid && !/no validation|baseline/.test(name)) {
    const { status } = await send(port, invalid);
    ok(status === 400 || status === 422, `${name} does not check requests`);
  }
}

async function start(name: string, workloads: readonly Workload[]): Promise<Server> {
  const worker = startWorker();
  const port = await worker.ask<number>("serve", name);
  for (const workload of workloads) await check(name, port, workload);
  return { worker, port };
}

/** The mean CPU for a request in a contender's processes, each of which takes a turn. */
const measureOf =
  (servers: readonly Server[], workload: Workload): Measure =>
  async (milliseconds) => {
    let sum = 0;
    for (const { worker, port } of servers) {
      const before = await worker.ask<number>("cpu");
      const count = await load(port, workload, milliseconds);
      sum += ((await worker.ask<number>("cpu")) - before) / count;
    }
    return sum / servers.length;
  };

/** These differ by little more than two processes of the same code do, so each gets two. */
const CLOSE = /no validation|^endpoints-ts(, zod)?$/;

export async function serverTable(): Promise<Table> {
  const all = await askOnce<Record<string, Workload>>("workloads");
  const names = await contendersOf("servers");
  const contenders: Server[][] = [];
  for (const name of names) {
    const copies = CLOSE.test(name) ? [name, name] : [name];
    contenders.push(await Promise.all(copies.map((copy) => start(copy, Object.values(all)))));
  }
  const costs: Record<string, Cost[]> = {};
  for (const [key, workload] of Object.entries(all)) {
    if (!(process.env.BENCH_WORKLOADS ?? key).includes(key)) continue;
    costs[workload.title] = await compare(contenders.map((own) => measureOf(own, workload)));
  }
  for (const { worker } of contenders.flat()) worker.stop();
  return costTable("Server", names, costs);
}
