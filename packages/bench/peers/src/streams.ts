import { Readable } from "node:stream";
import {
  byteChunks,
  endpoint,
  get,
  json,
  jsonLines,
  multipartStream,
  ok,
  path,
  post,
} from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

const GIB = 2 ** 30;
const LINES = 50_000;

const api = {
  download: endpoint(get(path("bytes")), ok(byteChunks())),
  upload: endpoint(post(path("bytes"), byteChunks()), ok(json(t.number))),
  multipart: endpoint(post(path("parts"), multipartStream({ file: s.file() })), ok(json(t.number))),
  lines: endpoint(
    get(path("lines")),
    ok(jsonLines(t.type({ id: s.int(), name: t.string, price: t.number }))),
  ),
};

async function* gibibyte(): AsyncIterable<Uint8Array> {
  for (let sent = 0; sent < GIB; sent += 65_536) yield new Uint8Array(65_536).fill(97);
}

async function sizeOf(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let size = 0;
  for await (const chunk of chunks) size += chunk.length;
  return size;
}

async function* items(): AsyncIterable<{ id: number; name: string; price: number }> {
  for (let id = 0; id < LINES; id++) yield { id, name: `Item ${id}`, price: id + 0.5 };
}

export async function serveStreams(): Promise<string> {
  // Loaded here, so that they do not count towards a client's memory.
  const { implement } = await import("endpoints-ts/server");
  const { fastifyRoutes } = await import("endpoints-ts/server/fastify");
  const app = (await import("fastify")).default();
  const service = implement(
    api,
    { limits: { file: 2 * GIB } },
    {
      download: gibibyte,
      upload: sizeOf,
      async multipart(parts) {
        let size = 0;
        for await (const { value } of parts) size += await sizeOf(value.chunks);
        return size;
      },
      lines: items,
    },
  );
  await app.register(fastifyRoutes(service));
  app.get("/lines-by-hand", (_, reply) => {
    async function* lines(): AsyncIterable<string> {
      for await (const item of items()) yield `${JSON.stringify(item)}\n`;
    }
    return reply.type("application/x-ndjson").send(Readable.from(lines()));
  });
  return app.listen({ host: "127.0.0.1", port: 0 });
}

/** Moves 1 GiB each way, and once more as a multipart file. */
export async function moveGibibytes(baseUrl: string, onUndici: boolean): Promise<void> {
  const client = createClient(api, {
    baseUrl,
    transport: onUndici ? undiciTransport() : undefined,
  });
  const sizes = [
    await sizeOf(await client.download()),
    await client.upload(gibibyte()),
    await client.multipart([
      { name: "file", value: { name: "large.bin", type: "", chunks: gibibyte() } },
    ]),
  ];
  if (sizes.some((size) => size !== GIB)) throw new Error(`Expected 1 GiB each time, got ${sizes}`);
}
