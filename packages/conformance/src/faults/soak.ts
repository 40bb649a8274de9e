import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, retry } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import { api } from "./api.js";
import { startServer, underLoad, usageOf } from "./load.js";
import { mix } from "./mix.js";
import { ownUsage, type Usage } from "./usage.js";

const MIB = 1 << 20;
/** Room for compiled code and pools. Over 100,000 calls, a leak of 42 bytes a call would pass it. */
const SLACK_BYTES = 4 * MIB;
/** Longer than any idle connection lives. */
const SETTLE_MS = 7000;

/** Mixed calls on both hosts and both transports, after which all must hold what they did before. */
export async function soak(calls: number): Promise<{ rows: object[]; leaks: string[] }> {
  const servers = await Promise.all([startServer("fastify"), startServer("web")]);
  // It outlives every call, so a listener that is left on it shows as memory.
  const { signal } = new AbortController();
  const settings = { signal, timeout: 60_000, interceptors: [retry({ delay: 5 })] };
  // One call in five goes by fetch, which costs several times as much.
  const ways = [...Array(4).fill(undiciTransport()), undefined].flatMap((transport) =>
    servers.map(({ url }) => ({
      url,
      client: createClient(api, { ...settings, baseUrl: url, transport }),
    })),
  );

  async function usageAfter(count: number): Promise<Usage[]> {
    await underLoad(
      (made) => made < count,
      async (id) => {
        const way = ways[Math.floor(id / mix.length) % ways.length];
        // A stride that shares no factor with 100 spreads the kinds out.
        const call = mix[(id * 37) % mix.length];
        assert(way && call);
        if (id > 0 && id % 20_000 === 0) console.log(`${id} calls`);
        await call(way.client, way.url, id);
      },
    );
    await sleep(SETTLE_MS);
    const own = await ownUsage();
    return [...(await Promise.all(servers.map(usageOf))), own];
  }

  const before = await usageAfter(Math.ceil(calls / 20));
  const after = await usageAfter(calls);
  await Promise.all(servers.map((server) => server.close()));

  const leaks: string[] = [];
  const rows = ["Fastify server", "web server", "client"].map((name, at) => {
    const [first, last] = [before[at], after[at]];
    assert(first && last);
    if (last.bytes > first.bytes + SLACK_BYTES) leaks.push(`The ${name} kept memory`);
    if (last.descriptors > first.descriptors) leaks.push(`The ${name} kept sockets`);
    return {
      process: name,
      "MiB before": Number((first.bytes / MIB).toFixed(1)),
      "MiB after": Number((last.bytes / MIB).toFixed(1)),
      "descriptors before": first.descriptors,
      "descriptors after": last.descriptors,
    };
  });
  return { rows, leaks };
}
