import type { Socket, StreamedFile } from "@endpoints-ts/core";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import type { AnyCodec } from "@endpoints-ts/schema";
import { outlineOf } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { sentence } from "../values/plausible.js";
import { sift } from "../values/sift.js";
import { anyText } from "../values/strings.js";
import { combined, plainSample, type Sample } from "./sample.js";
import type { Source } from "./source.js";

type StreamFormat = Extract<EntityFormat, { kind: "stream" }>;

export async function* arriving(items: Iterable<unknown>): AsyncIterable<unknown> {
  yield* items;
}

/** The items of a stream that ends: an array for the sender, and async for the receiver. */
export function streamSamples(format: StreamFormat, source: Source): Arbitrary<Sample> {
  const { framing, codec } = format;
  const { plausible } = source;
  const listOf = (item: Arbitrary<Sample>, most: number = 5): Arbitrary<Sample> =>
    fc.array(item, { minLength: plausible ? 3 : 0, maxLength: most }).map((items) => ({
      sent: () => items.map((each) => each.sent()),
      received: () => arriving(items.map((each) => each.received())),
    }));
  if (framing.name === "events") return listOf(eventSamples(format, source));
  if (codec === undefined) {
    const text = plausible ? sentence().map((line) => `${line}\n`) : anyText(false, 1);
    const chunk = framing.name === "text" ? text : fc.uint8Array({ minLength: 1 });
    // Chunks may be cut in other places on the way, so only a single one can be compared.
    return listOf(chunk.map(plainSample), source.forLaws ? 1 : 5);
  }
  return listOf(presentSamples(codec, source));
}

function eventSamples({ codec, events, end }: StreamFormat, source: Source): Arbitrary<Sample> {
  // An event with a name would not reach an EventSource's `onmessage`.
  const label = source.plausible
    ? fc.constant({})
    : fc.record(
        { event: fc.stringMatching(/^[a-z]{1,6}$/), id: fc.nat().map(String) },
        { requiredKeys: [], noNullPrototype: true },
      );
  const eventsOf = (data: Arbitrary<Sample>, name?: { event: string }): Arbitrary<Sample> =>
    fc
      .tuple(data, label)
      .map(([one, more]) => combined([one], ([data]) => ({ ...more, ...name, data })));
  if (events) {
    const named = Object.entries(events);
    return fc.oneof(
      ...named.map(([event, data]) => eventsOf(presentSamples(data, source), { event })),
    );
  }
  if (codec) return eventsOf(presentSamples(codec, source));
  const text = source.plausible ? sentence() : anyText(false, 0);
  return eventsOf(text.filter((data) => data !== end && !data.includes("\r")).map(plainSample));
}

function presentSamples(codec: AnyCodec, source: Source): Arbitrary<Sample> {
  const samples = source.samples(codec, "json");
  if (!outlineOf(codec).optional) return samples;
  return sift(samples, (sample) => sample.sent() !== undefined, "an item that is not undefined");
}

function streamed(file: File): StreamedFile {
  const chunks = async function* (): AsyncIterable<Uint8Array> {
    if (file.size > 0) yield new Uint8Array(await file.arrayBuffer());
  };
  return { name: file.name, type: file.type, chunks: chunks() };
}

/** The fields of an upload as the parts of a `multipartStream`. */
export function asParts(fields: readonly [string, AnyCodec][], values: readonly Sample[]): Sample {
  const partsOf = (side: keyof Sample): { name: string; value: unknown }[] =>
    fields.flatMap(([name, codec], index) => {
      if (values[index]?.sent() === undefined) return [];
      const whole = values[index][side]();
      const items = outlineOf(codec).list === "repeated" && Array.isArray(whole) ? whole : [whole];
      return items.map((item) => ({
        name,
        value: side === "received" && item instanceof File ? streamed(item) : item,
      }));
    });
  return { sent: () => partsOf("sent"), received: () => arriving(partsOf("received")) };
}

/** A server's side of a WebSocket, which sends one message at once and one for each that it gets. */
export function socketSamples(message: Arbitrary<Sample>): Arbitrary<Sample> {
  return fc.array(message, { minLength: 5, maxLength: 5 }).map((messages) =>
    plainSample(async (socket: Socket<unknown, unknown>): Promise<void> => {
      let count = 0;
      const next = (): unknown => messages[count++ % messages.length]?.sent();
      await socket.send(next());
      for await (const _ of socket) await socket.send(next());
    }),
  );
}
