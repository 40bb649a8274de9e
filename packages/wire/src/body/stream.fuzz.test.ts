import { byteChunks, events, jsonLines, textChunks } from "@endpoints-ts/core";
import { type BodyCode, codeOf } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { plainEngine } from "@endpoints-ts/schema/internal";
import fc from "fast-check";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { sharedLimits } from "../config.js";
import { UnreadableError } from "../errors/issues.js";
import { closable } from "../message/closable-stream.js";
import { Draft } from "../message/message.js";
import { bodyTools } from "./tools.js";

fc.configureGlobal(process.env.MODE === "fuzz" ? { numRuns: 30_000 } : { seed: 1, numRuns: 300 });

const tools = bodyTools({ engine: plainEngine, limits: sharedLimits });
const text = fc.string({
  unit: fc.constantFrom("a", "é", "😀", "\r", "\n", "\ufeff", " ", "data:"),
});
const field = fc.string({ unit: fc.constantFrom("a", " ", ":", "é") });
const event = fc.record(
  { data: text, id: field.map((id) => id.trim()), event: field.filter(Boolean) },
  { requiredKeys: ["data"], noNullPrototype: true },
);
const pieces = ["\n", "\r", "data:", "id:", "retry:", " ", ":", '"a"', '"', "é", "\ufeff", "1"];
const noise = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...pieces), weight: 30 },
      fc.uint8Array({ maxLength: 2 }),
    ),
    { maxLength: 20 },
  )
  .map((all) => Buffer.concat(all.map((piece) => Buffer.from(piece))));
const cuts = fc.array(fc.nat(6));

describe.each<[string, { node: unknown }, fc.Arbitrary<unknown>, (items: never[]) => unknown]>([
  ["JSON lines", jsonLines(t.string), text, (items) => items],
  ["events", events(t.string), event, (items) => items],
  ["text", textChunks(), text, (items) => items.join("")],
  ["bytes", byteChunks(), fc.uint8Array(), (items) => Buffer.concat(items)],
])("%s", (_, entity, item, whole) => {
  const format = entity.node as EntityFormat;
  const open = codeOf<BodyCode>(format).opener?.(format, tools);
  const write = codeOf<BodyCode>(format).writer(format, tools);

  async function read(bytes: Buffer, sizes: number[], charset: string | undefined) {
    let at = 0;
    const chunks = [...sizes, bytes.length].map((size) => {
      at += size;
      return bytes.subarray(at - size, at);
    });
    const items: never[] = [];
    try {
      const stream = open?.({ chunks: () => closable(chunks) }, charset, { headers: () => ({}) });
      for await (const each of stream as AsyncIterable<unknown>) {
        items.push(each as never);
      }
      return whole(items);
    } catch (error) {
      if (error instanceof UnreadableError && error.status === 400) return "refused";
      throw error;
    }
  }

  test("what is written reads back, however it is cut", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(item), cuts, async (items, sizes) => {
        const written = [];
        for await (const chunk of write(items, new Draft()) as AsyncIterable<string>)
          written.push(Buffer.from(chunk));
        expect(await read(Buffer.concat(written), sizes, "utf-8")).toEqual(whole(items as never[]));
      }),
    );
  });

  test("any bytes give items or a 400, and the same however they are cut", async () => {
    await fc.assert(
      fc.asyncProperty(noise, cuts, async (bytes, sizes) => {
        expect(await read(bytes, sizes, undefined)).toEqual(await read(bytes, [], undefined));
      }),
    );
  });
});
