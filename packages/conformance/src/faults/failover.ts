import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ClientError, createClient, type Interceptor, retry } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import { BalancedPool, Pool } from "undici";
import { api } from "./api.js";
import { startServer, underLoad, usageOf } from "./load.js";
import { startNginx } from "./nginx.js";

/**
 * Two servers behind a balancer. One is killed after `phase` calls and started again, and the load
 * goes on for `phase` calls after it is back.
 */
export async function failover(balancer: "nginx" | "BalancedPool", phase: number): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), "faults-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  const ledger = join(folder, "ledger");
  const start = (port = "0") => startServer("fastify", port, ledger);
  let [steady, victim] = await Promise.all([start(), start()]);
  const urls = [steady.url, victim.url];
  const nginx = balancer === "nginx" ? await startNginx(folder, urls) : undefined;
  const dispatcher = nginx ? new Pool(nginx.url) : new BalancedPool(urls);

  let tries = 0;
  const counting: Interceptor = (request, next) => {
    tries++;
    return next(request);
  };
  const client = createClient(api, {
    baseUrl: nginx?.url ?? steady.url,
    transport: undiciTransport({ dispatcher }),
    interceptors: [retry({ attempts: 10, delay: 20 }), counting],
    timeout: 30_000,
  });

  const confirmed: number[] = [];
  let unconfirmed = 0;
  const call = async (id: number): Promise<void> => {
    // Some replies take many packets, so that the kill can fall inside one.
    const item = { id, text: "x".repeat(id % 20 === 0 ? 200_000 : 100) };
    if (id % 4 === 1) assert.deepEqual(await client.write(item), item);
    else if (id % 4 !== 3)
      assert.deepEqual(await client.read(id, { size: item.text.length }), item);
    else {
      const failure: unknown = await client.order(id).catch((error) => error);
      if (failure === undefined) return void confirmed.push(id);
      assert(
        failure instanceof ClientError && (failure.kind === "network" || failure.status === 502),
        String(failure),
      );
      unconfirmed++;
    }
  };

  let isBack = false;
  let end = Infinity;
  const calls = await underLoad(
    (made) => {
      if (isBack) end = Math.min(end, made + phase);
      return made < end;
    },
    async (id) => {
      if (id === phase) {
        await victim.close();
        victim = await start(new URL(victim.url).port);
        isBack = true;
      }
      await call(id);
    },
  );

  const { served } = await usageOf(victim);
  await Promise.all([dispatcher.close(), nginx?.close(), steady.close(), victim.close()]);
  const runs = readFileSync(ledger, "utf8").trim().split("\n").map(Number);
  const ran = new Set(runs);
  assert.equal(runs.length, ran.size, "a POST ran twice");
  assert(
    confirmed.every((id) => ran.has(id)),
    "a confirmed POST never ran",
  );
  assert(served > 1, "the restarted server got no calls");
  return {
    balancer,
    "idempotent calls, all answered": calls - confirmed.length - unconfirmed,
    "client retries": tries - calls,
    "POSTs confirmed": confirmed.length,
    "POSTs failed": unconfirmed,
    "POSTs run twice": runs.length - ran.size,
    "calls to the restarted server": served - 1,
  };
}
