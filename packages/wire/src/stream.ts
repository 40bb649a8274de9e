import type { Issue, StreamSource } from "@endpoints-ts/core";
import type { EntityFormat, FramingTools } from "@endpoints-ts/core/interpreter";
import { textDecoder } from "./body/charset.js";
import { parseJson } from "./body/json.js";
import type { WireConfig } from "./config.js";
import {
  BODY,
  MessageError,
  refuseBody,
  refuseToSend,
  UnreadableError,
  UnsendableError,
  unwrap,
} from "./errors/issues.js";
import { mapStream } from "./message/closable-stream.js";
import type { ClosableStream } from "./message/message.js";

type StreamFormat = Extract<EntityFormat, { kind: "stream" }>;

/** The value of an engine's result, or the error of its problems. */
function checked<T>(result: T, isReading: boolean): T {
  const issues: Issue[] = [];
  const value = unwrap(result, BODY, issues);
  if (issues.length > 0)
    throw isReading ? new UnreadableError(400, issues) : new UnsendableError(issues);
  return value as T;
}

function toolsOf(
  { codec }: StreamFormat,
  config: WireConfig,
  isReading: boolean,
): (charset?: string) => FramingTools {
  const { engine, limits } = config;
  const convert = codec && engine[isReading ? "decoder" : "serializer"](codec, limits);
  return (charset) => ({
    itemLimit: limits.item,
    charset,
    decode: textDecoder(charset, !codec),
    parse: (json) => checked(convert?.(parseJson(json, config)), true),
    print: (value) =>
      (checked(convert?.(value), false) as string | undefined) ??
      refuseToSend("missing", "expected a value, got nothing"),
    fail: (code, message) =>
      isReading
        ? refuseBody(code === "too_large" ? 413 : 400, code, message)
        : refuseToSend(code, message),
  });
}

function numbered(error: unknown, item: number): unknown {
  if (!(error instanceof MessageError)) return error;
  const issues = error.issues.map((issue) => ({
    ...issue,
    message: `${issue.message} (item ${item})`,
  }));
  return error instanceof UnreadableError
    ? new UnreadableError(error.status, issues)
    : new UnsendableError(issues);
}

/** Reads a stream's items from its chunks. An invalid item ends it with an `UnreadableError`. */
export function streamReader(
  format: StreamFormat,
  config: WireConfig,
): (chunks: AsyncIterable<Uint8Array>, charset: string | undefined) => ClosableStream<unknown> {
  const tools = toolsOf(format, config, true);
  const limit = format.maxBytes ?? Infinity;
  return (chunks, charset) => {
    const read = format.framing.reader(tools(charset));
    let count = 0;
    let size = 0;
    return mapStream(chunks, function* ({ value }) {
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

/** Writes a stream's items as they are asked for. An invalid one ends it with an `UnsendableError`. */
export function streamWriter(
  format: StreamFormat,
  config: WireConfig,
): (source: StreamSource<unknown>) => ClosableStream {
  const tools = toolsOf(format, config, false);
  return (source) => {
    const write = format.framing.writer(tools());
    let count = 0;
    return mapStream(source, ({ done, value }) => {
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
