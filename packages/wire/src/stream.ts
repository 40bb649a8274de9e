import type { Issue, StreamSource } from "@endpoints-ts/core";
import type { EntityFormat, FramingTools } from "@endpoints-ts/core/interpreter";
import { textDecoder } from "./charset.js";
import { flow } from "./flow.js";
import { BODY, refuseBody, unwrap, WireError } from "./issues.js";
import { parseJson } from "./json.js";
import type { Outflow } from "./message.js";
import type { Wire } from "./wire.js";

type StreamFormat = Extract<EntityFormat, { kind: "stream" }>;

/** The value of an engine's result, or the error of its problems. */
function checked<T>(result: T, status: number): T {
  const issues: Issue[] = [];
  const value = unwrap(result, BODY, issues);
  if (issues.length > 0) throw new WireError(status, issues);
  return value as T;
}

function toolsOf(
  { codec }: StreamFormat,
  wire: Wire,
  isReading: boolean,
): (charset?: string) => FramingTools {
  const { engine, limits } = wire;
  const convert = codec && engine[isReading ? "decoder" : "serializer"](codec, limits);
  return (charset) => ({
    itemLimit: limits.item,
    charset,
    decode: textDecoder(charset, !codec),
    parse: (json) => checked(convert?.(parseJson(json, wire)), 400),
    print: (value) =>
      (checked(convert?.(value), 500) as string | undefined) ??
      refuseBody(500, "missing", "expected a value, got nothing"),
    fail: (code, message) =>
      refuseBody(isReading ? (code === "too_large" ? 413 : 400) : 500, code, message),
  });
}

function numbered(error: unknown, item: number): unknown {
  if (!(error instanceof WireError)) return error;
  const issues = error.issues.map((issue) => ({
    ...issue,
    message: `${issue.message} (item ${item})`,
  }));
  return new WireError(error.status, issues);
}

/** Reads a stream's items from its chunks. An invalid item ends it with a `WireError`. */
export function streamReader(
  format: StreamFormat,
  wire: Wire,
): (chunks: AsyncIterable<Uint8Array>, charset: string | undefined) => Outflow<unknown> {
  const tools = toolsOf(format, wire, true);
  const limit = format.maxBytes ?? Infinity;
  return (chunks, charset) => {
    const read = format.framing.reader(tools(charset));
    let count = 0;
    let size = 0;
    return flow(chunks, function* ({ value }) {
      size += value?.length ?? 0;
      if (size > limit) refuseBody(413, "too_large", tooLarge(limit, "maxBytes"));
      try {
        for (const item of read(value)) {
          count++;
          yield item;
        }
      } catch (error) {
        throw format.codec ? numbered(error, count + 1) : error;
      }
    });
  };
}

/** Writes a stream's items as they are asked for. An invalid item ends it with a `WireError`. */
export function streamWriter(
  format: StreamFormat,
  wire: Wire,
): (source: StreamSource<unknown>) => Outflow {
  const tools = toolsOf(format, wire, false);
  return (source) => {
    const write = format.framing.writer(tools());
    let count = 0;
    return flow(source, ({ done, value }) => {
      if (done) {
        write.end?.();
        return [];
      }
      try {
        count++;
        const chunk = write(value);
        return chunk.length > 0 ? [chunk] : [];
      } catch (error) {
        throw numbered(error, count);
      }
    });
  };
}

export function tooLarge(limit: number, setting: string): string {
  return `is larger than the limit of ${limit} bytes (${setting})`;
}
