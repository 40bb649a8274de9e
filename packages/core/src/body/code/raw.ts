import { isBytes } from "@endpoints-ts/schema/internal";
import { openInCall } from "../../call/streams.js";
import { uploadCode } from "../../call/upload.js";
import type { RawOutgoing } from "../raw.js";
import { closable } from "./closable-stream.js";
import type { BodyCode, ClosableStream } from "./code.js";
import { setHeaderLines } from "./header-lines.js";

/** These tell of another connection and its framing when a message is passed on as it came. */
const HOP_BY_HOP = /^(connection|keep-alive|transfer-encoding|host|expect)$/i;

/** The codings that every host and transport undoes. */
const UNDONE = /^(\s*((x-)?gzip|deflate|br)\s*(,|$))+$/i;

const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

/** The first chunk of a stream, and a stream that still has it. */
async function peek(
  source: ClosableStream<Uint8Array>,
): Promise<{ start: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  const first = await source.next();
  async function* again(): AsyncIterable<Uint8Array> {
    if (!first.done) yield first.value;
    yield* source;
  }
  const chunks = closable(again(), () => void source.return());
  return { start: first.value ?? new Uint8Array(), chunks };
}

export const rawCode: BodyCode = {
  writer(_, tools) {
    tools.loadedCode.upload = uploadCode;
    return (value, draft) => {
      const { headers = {}, body } = (value ?? {}) as RawOutgoing;
      for (const [name, text] of Object.entries(headers)) {
        if (text !== undefined && !HOP_BY_HOP.test(name))
          setHeaderLines(draft, name, text, tools.setHeader);
      }
      return typeof body !== "object" || isBytes(body) ? body : closable(body);
    };
  },
  openInCall,
  opener: () => (body, __, message) => {
    const all = message.headers();
    // These two would describe the bytes before they were inflated.
    const { "content-encoding": coding = "", "content-length": ___, ...rest } = all;
    if (UNDONE.test(`${coding}`)) return { headers: rest, body: body.chunks() };
    if (!/^zstd$/i.test(`${coding}`)) return { headers: all, body: body.chunks() };
    // Only a client gets here, and it waits for this. Some platforms undo zstd, and none says so.
    return peek(closable(body.chunks())).then(({ start, chunks }) => {
      const isEncoded = ZSTD_MAGIC.every((byte, at) => (start[at] ?? byte) === byte);
      return { headers: isEncoded ? all : rest, body: chunks };
    });
  },
};
