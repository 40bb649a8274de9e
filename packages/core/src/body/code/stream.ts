import type { AnyCodec } from "@endpoints-ts/schema";
import { openInCall } from "../../call/streams.js";
import { uploadCode } from "../../call/upload.js";
import type { Issue } from "../../errors/issue.js";
import type { EntityFormat } from "../../model/entity-node.js";
import type { FramingTools } from "../framing/framing.js";
import { isEventStream, isJsonLines } from "../framing/kinds.js";
import { mapStream } from "./closable-stream.js";
import {
  BODY,
  type BodyCode,
  type BodyOpener,
  type BodyTools,
  type BodyWriter,
  bodyIssue,
  type ClosableStream,
  expected,
  isStreamSource,
  tooLarge,
} from "./code.js";
import { jsonWriter } from "./prototype-keys.js";
import { streamDecoder } from "./stream-decoder.js";

export type StreamFormat = Extract<EntityFormat, { kind: "stream" }>;

function jsonReader(
  codec: AnyCodec,
  tools: BodyTools,
): (json: unknown, issues: Issue[]) => unknown {
  const decode = tools.engine.decoder(codec, tools.limits);
  const { reread } = tools.engine.outline(codec);
  return (text, issues) =>
    tools.unwrap(decode(tools.parseJson(`${text}`, tools, reread)), BODY, issues);
}

/** Prepares what a framing needs in one direction. The result is called once for each body. */
function framingTools(
  { codec, events }: StreamFormat,
  tools: BodyTools,
  isReading: boolean,
): (charset?: string, stop?: () => void) => FramingTools {
  const { limits } = tools;
  const codecs = codec ? [["", codec] as const] : Object.entries(events ?? {});
  const converters = new Map(
    codecs.map(([name, one]) => [name, (isReading ? jsonReader : jsonWriter)(one, tools)]),
  );
  const refuse = (issues: Issue[], status = 400): never => {
    throw isReading ? new tools.UnreadableError(status, issues) : new tools.UnsendableError(issues);
  };
  const fail = (code: string, message: string): never =>
    refuse([bodyIssue(code, message)], code === "too_large" ? 413 : 400);
  const checked = (value: unknown, event = ""): unknown => {
    const issues: Issue[] = [];
    const result = converters.get(event)?.(value, issues);
    return issues.length > 0 ? refuse(issues) : result;
  };
  return (charset, stop = () => {}) => ({
    itemLimit: limits.item,
    charset,
    parse: (json, event) => checked(json, event),
    decode: streamDecoder((start) => tools.textDecoder(start, charset, !codec)),
    print: (value, event) =>
      (checked(value, event) as string | undefined) ??
      fail("missing", "expected a value, got nothing"),
    stop,
    fail,
  });
}

/** The same error, with the number of the item that caused it. */
function numbered(error: unknown, item: number, tools: BodyTools): unknown {
  const { UnreadableError, UnsendableError } = tools;
  const number = (issue: Issue): Issue => ({
    ...issue,
    message: `${issue.message} (item ${item})`,
  });
  if (error instanceof UnreadableError) {
    return new UnreadableError(error.status, error.issues.map(number));
  }
  return error instanceof UnsendableError ? new UnsendableError(error.issues.map(number)) : error;
}

/** Reads a stream's items from its chunks. An invalid item ends it with an `UnreadableError`. */
function opener(format: StreamFormat, tools: BodyTools): BodyOpener {
  const toolsFor = framingTools(format, tools, true);
  const limit = format.maxBytes ?? Infinity;
  return (body, charset) => {
    const lent = toolsFor(charset, () => void items.return());
    const read = format.framing.reader(lent);
    let count = 0;
    let size = 0;
    const items: ClosableStream<unknown> = mapStream(body.chunks(), function* ({ value }) {
      size += value?.length ?? 0;
      if (size > limit) lent.fail("too_large", tooLarge(limit, "maxBytes"));
      try {
        for (const item of read(value)) {
          count++;
          yield item;
        }
      } catch (error) {
        throw format.codec || isEventStream(format) ? numbered(error, count + 1, tools) : error;
      }
    });
    items.position = read.position;
    return items;
  };
}

/** Writes a stream's items as they are asked for. An invalid one ends it with an `UnsendableError`. */
function writer(format: StreamFormat, tools: BodyTools): BodyWriter {
  tools.loadedCode.upload = uploadCode;
  const toolsFor = framingTools(format, tools, false);
  return (source, draft) => {
    if (!isStreamSource(source)) return expected(draft, "an iterable");
    const write = format.framing.writer(toolsFor());
    let count = 0;
    return mapStream(source, ({ done, value }) => {
      if (done) {
        write.end?.();
        return write.last ? [write.last] : [];
      }
      try {
        count++;
        const chunk = write(value);
        return chunk.length > 0 ? [chunk] : [];
      } catch (error) {
        throw numbered(error, count, tools);
      }
    });
  };
}

export const streamCode: BodyCode<StreamFormat> = {
  writer,
  opener,
  openInCall,
  alsoReads: (format, essence) =>
    isJsonLines(format) && /^application\/(x-)?(ndjson|jsonl(ines)?)$/.test(essence),
};
