import { deepStrictEqual } from "node:assert";
import { executionAsyncResource } from "node:async_hooks";
import type { Calls } from "./clients.js";
import { oneOrder, WORKLOADS } from "./workloads.js";

const cpuMicroseconds = (): number => process.cpuUsage().user + process.cpuUsage().system;

const registries = {
  servers: async () => (await import("./servers.js")).servers,
  undici: async () => (await import("./clients.js")).undiciClients,
  fetch: async () => (await import("./clients.js")).fetchClients,
  decoders: async () => (await import("./decoders.js")).decoders,
  mounts: async () => (await import("./mounts.js")).mounts,
};

let calls: Calls;
let decode: (json: typeof oneOrder) => unknown;
/** Keeps results alive, so that no decoder's copying can be optimised away. */
const results: unknown[] = [];

// If a full collection during start-up finds no tick object alive, V8 forgets their layout, and
// `nextTick` stays several times slower for good. Which process that strikes is luck, so all keep one.
process.nextTick(() => Object.assign(globalThis, { keptTick: executionAsyncResource() }));

/** What the driver can ask of this process, which holds one contender. */
const commands = {
  names: async (registry: keyof typeof registries) => Object.keys(await registries[registry]()),
  version: () => process.versions.node,
  workloads: () => WORKLOADS,
  cpu: cpuMicroseconds,
  peakMegabytes: () => (process.resourceUsage().maxRSS * 1024) / 1e6,
  serve: async (name: string) => (await registries.servers())[name](),
  async connect(registry: "undici" | "fetch", name: string, origin: string) {
    calls = await (await registries[registry]())[name](origin);
    deepStrictEqual([await calls.a(), await calls.b()], [WORKLOADS.a.answer, WORKLOADS.b.answer]);
  },
  async call(workload: keyof Calls, milliseconds: number) {
    const [start, end] = [cpuMicroseconds(), Date.now() + milliseconds];
    let count = 0;
    const loop = async (): Promise<void> => {
      for (; Date.now() < end; count++) await calls[workload]();
    };
    await Promise.all(Array.from({ length: 16 }, loop));
    return (cpuMicroseconds() - start) / count;
  },
  async chooseDecoder(name: string) {
    decode = (await registries.decoders())[name];
    deepStrictEqual(decode(JSON.parse(JSON.stringify({ ...oneOrder, extra: 1 }))), oneOrder);
  },
  decode(milliseconds: number) {
    const inputs = Array.from({ length: 16 }, () => JSON.parse(JSON.stringify(oneOrder)));
    const [start, end] = [cpuMicroseconds(), Date.now() + milliseconds];
    let count = 0;
    for (; Date.now() < end; count += 1024) {
      for (let at = 0; at < 1024; at++) results[at & 15] = decode(inputs[at & 15]);
    }
    return (cpuMicroseconds() - start) / count;
  },
  async mount(name: string) {
    const [mount, { default: Fastify }] = [
      (await registries.mounts())[name],
      await import("fastify"),
    ];
    const start = cpuMicroseconds();
    const app = Fastify();
    await mount(app);
    const payload = { r999: "a", qty: 1, tags: [] };
    deepStrictEqual(
      (await app.inject({ method: "POST", url: "/r999/1", payload })).json(),
      payload,
    );
    return cpuMicroseconds() - start;
  },
  probe: async () => (await import("./probes.js")).probe(),
  serveStreams: async () => (await import("./streams.js")).serveStreams(),
  moveGibibytes: async (origin: string, onUndici: boolean) =>
    (await import("./streams.js")).moveGibibytes(origin, onUndici),
};

process.on("message", async ([command, ...args]: [keyof typeof commands, ...unknown[]]) => {
  process.send?.([await (commands[command] as (...args: unknown[]) => unknown)(...args)]);
});
process.on("disconnect", () => process.exit());
