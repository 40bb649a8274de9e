import { gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { createClient, type Progress, progress } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { describe, expect, test } from "vitest";
import {
  collect,
  duringSuite,
  failureOf,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const SIZE = 300_000;
const data = new Uint8Array(SIZE).fill(97);
const BYTES = { "content-type": "application/octet-stream" };
const api = {
  bytes: e.endpoint(e.post(e.path(), e.bytes()), e.ok(e.bytes())),
  text: e.endpoint(e.post(e.path(), e.text()), e.ok(e.bytes())),
  form: e.endpoint(e.post(e.path(), e.multipart({ file: s.file() })), e.ok(e.bytes())),
  chunks: e.endpoint(e.post(e.path(), e.byteChunks()), e.ok(e.byteChunks())),
};

describe.each(transports)("onProgress on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  function watched(answer = reply(200, BYTES, data)) {
    peer().answer(answer);
    const seen = { upload: [] as Progress[], download: [] as Progress[] };
    const onProgress = progress((step) => seen[step.direction].push(step));
    return { seen, client: createClient(api, { baseUrl: peer().url, transport, onProgress }) };
  }
  function expectClimb(steps: Progress[], loaded: number | undefined, total: number | undefined) {
    const counts = steps.map((step) => step.loaded);
    expect(counts).toEqual([...counts].sort((a, b) => a - b));
    expect(new Set(counts).size).toBeGreaterThan(3);
    expect(steps.at(-1)).toMatchObject({ loaded, total });
  }

  test.each<[string, (client: ReturnType<typeof watched>["client"]) => Promise<Uint8Array>]>([
    ["bytes", (client) => client.bytes(data)],
    ["text", (client) => client.text("é".repeat(SIZE))],
    ["a form", (client) => client.form({ file: new File([data], "a.bin") })],
  ])("counts %s, which keeps its Content-Length", async (_, call) => {
    const { client, seen } = watched();
    expect(await call(client)).toHaveLength(SIZE);
    const { body, headers } = peer().requests[0] ?? {};
    expect(headers?.["content-length"]).toBe(`${body?.length}`);
    expectClimb(seen.upload, body?.length, body?.length);
    expectClimb(seen.download, SIZE, SIZE);
  });

  test("counts streams, of which an upload has no total", async () => {
    const { client, seen } = watched();
    await collect(await client.chunks([data, data]));
    expectClimb(seen.upload, 2 * SIZE, undefined);
    expectClimb(seen.download, SIZE, SIZE);
  });

  test("a compressed response has no total", async () => {
    const { client, seen } = watched(
      reply(200, { ...BYTES, "content-encoding": "gzip" }, gzipSync(data)),
    );
    await client.text("");
    expectClimb(seen.download, SIZE, undefined);
  });

  test("a listener that throws fails the call with its error", async () => {
    const cause = new Error("no bar");
    const onProgress = progress(() => {
      throw cause;
    });
    expect(await failureOf(watched().client.bytes(data, { onProgress }))).toMatchObject({ cause });
  });
});
