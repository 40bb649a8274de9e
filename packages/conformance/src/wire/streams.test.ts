import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { collect, drain, duringSuite, failureOf, pairs } from "../harness/index.js";
import { producer, streamOf } from "./producer.js";

const api = {
  down: e.endpoint(e.get(e.path("numbers")), e.ok(e.jsonLines(s.int()))),
  up: e.endpoint(e.post(e.path("numbers"), e.jsonLines(s.int())), e.ok(e.json(t.unknown))),
  echo: e.endpoint(e.post(e.path("echo"), e.textChunks()), e.ok(e.textChunks())),
  download: e.endpoint(e.get(e.path("bytes")), e.ok(e.byteChunks())),
  upload: e.endpoint(e.post(e.path("bytes"), e.byteChunks()), e.ok(e.json(t.number))),
};
const SOURCES: [string, () => e.StreamSource<number>][] = [
  ["an array", () => [1, 2]],
  ["a Node stream", () => Readable.from([1, 2])],
  ["a web stream", () => streamOf([1, 2])],
  ["an async iterator", () => producer<number>().give(1, 2).end()],
];
const BLOCK = new Uint8Array(1 << 18);
const BLOCKS = 192;

/** Blocks, counted as they are taken. */
function counted() {
  const progress = { taken: 0 };
  function* blocks() {
    while (progress.taken++ < BLOCKS) yield BLOCK;
  }
  /** How many were taken when the taking stopped. */
  const stalled = async () => {
    for (let before = -1; before < progress.taken; await sleep(40)) {
      before = progress.taken;
    }
    return progress.taken;
  };
  return { blocks: blocks(), stalled };
}
async function sizeOf(chunks: AsyncIterable<Uint8Array>) {
  let size = 0;
  for await (const { length } of chunks) size += length;
  return size;
}

describe.each(pairs)("streams from $name", (pair) => {
  let numbers: e.StreamSource<number>;
  let bytes: e.StreamSource<Uint8Array>;
  let signal: AbortSignal;
  let wait: () => Promise<unknown>;
  const uploads: { items: number[]; error?: unknown }[] = [];
  const service = implement(api, {
    down(context) {
      signal = context.signal;
      return numbers;
    },
    async up(items) {
      uploads.push(await drain(items));
      return uploads.at(-1)?.items;
    },
    async *echo(chunks) {
      for await (const text of chunks) yield text.toUpperCase();
    },
    download: () => bytes,
    upload: (chunks) => wait().then(() => sizeOf(chunks)),
  });
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test.each(SOURCES)("%s is a source on both sides", async (_, source) => {
    numbers = source();
    expect(await collect(await client().down())).toEqual([1, 2]);
    expect(await client().up(source())).toEqual([1, 2]);
  });

  test("an empty stream is a stream", async () => {
    numbers = [];
    expect(await collect(await client().down())).toEqual([]);
    expect(await client().up([])).toEqual([]);
  });

  test("a handler may be a generator that reads its request", async () => {
    expect((await collect(await client().echo(["é", "a"]))).join("")).toBe("ÉA");
  });

  test("a producer that fails before its first item is a proper 500", async () => {
    numbers = producer<number>().fail(new Error("no database"));
    expect(await failureOf(client().down())).toMatchObject({
      status: 500,
      messages: ["Internal Server Error"],
    });
    expect(link().logged.splice(0)).toEqual(["no database"]);
  });

  test.each([
    ["fails", () => producer<number>().give(1, 2).fail(new Error("lost")), "lost"],
    ["gives a bad item", () => [1, 2, 2.5], "(item 3)"],
  ])("a producer that %s midway is never a clean end", async (_, source, logged) => {
    numbers = source();
    expect(await drain(await client().down())).toMatchObject({
      items: [1, 2],
      error: { kind: "network", endpoint: "down" },
    });
    expect(link().logged.splice(0)).toContainEqual(expect.stringContaining(logged));
  });

  test("an upload that fails midway is an error on both sides", async () => {
    uploads.length = 0;
    const source = producer<number>().give(1);
    const failure = failureOf(client().up(source));
    await sleep(50);
    source.fail(new Error("disk failed"));
    expect(await failure).toMatchObject({ kind: "request", messages: ["disk failed"] });
    await expect.poll(() => uploads).toMatchObject([{ error: expect.any(Error) }]);
  });

  test.each(["breaks out", "aborts while reading", "aborts with the body unread"])(
    "when the consumer %s, the signal fires and the waiting producer is closed",
    async (how) => {
      const source = producer<number>().give(1);
      const controller = new AbortController();
      numbers = source;
      const items = await client().down({ signal: controller.signal });
      if (how === "breaks out") for await (const _ of items) break;
      else {
        const reading = how === "aborts while reading" && drain(items);
        controller.abort();
        if (reading) expect((await reading).error).toMatchObject({ kind: "abort" });
      }
      await expect.poll(() => [signal.aborted, source.isClosed]).toEqual([true, true]);
      expect(link().logged).toEqual([]);
    },
  );

  test("an idle Node stream is destroyed when its consumer leaves", async () => {
    const source = new PassThrough();
    source.write("a");
    bytes = source;
    for await (const _ of await client().download()) break;
    await expect.poll(() => source.destroyed).toBe(true);
  });

  test("an aborted upload closes its source", async () => {
    const source = producer<number>().give(1);
    const error = await failureOf(client().up(source, { signal: AbortSignal.timeout(30) }));
    expect([error.kind, source.isClosed]).toEqual(["abort", true]);
  });

  test("a reader that waits holds a download back", async () => {
    const { blocks, stalled } = counted();
    bytes = blocks;
    const chunks = await client().download();
    expect(await stalled()).toBeLessThan(BLOCKS / 2);
    expect(await sizeOf(chunks)).toBe(BLOCKS * BLOCK.length);
  });

  test("a handler that waits holds an upload back", async () => {
    const { blocks, stalled } = counted();
    wait = async () => expect(await stalled()).toBeLessThan(BLOCKS / 2);
    const size = await client().upload(blocks);
    expect(size).toBe(BLOCKS * BLOCK.length);
  });
});
