import type { Issue } from "@endpoints-ts/core";
import { type BodyCode, type BodyOpener, codeOf } from "@endpoints-ts/core/internal";
import { type EntityFormat, type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import type { WireConfig } from "../config.js";
import { BODY, UnreadableError, unwrap } from "../errors/issues.js";
import type { Reader } from "../message/parts.js";
import { mappedReader } from "../message/slots.js";
import { decodeText } from "./charset.js";
import { parseJson } from "./json.js";
import { bodyTools } from "./tools.js";

/** A body as one format read it, before the `orElse` and `xmap` around that format apply. */
export interface Payload {
  readonly format: EntityFormat;
  readonly value: unknown;
  readonly issues: readonly Issue[];
}

export type Decode = (bytes: Uint8Array, charset: string | undefined, issues: Issue[]) => unknown;

/** How a format takes a body: whole, or as it arrives. */
export type FormatReader =
  | { readonly format: EntityFormat; readonly decode: Decode; readonly open?: undefined }
  | {
      readonly format: EntityFormat;
      readonly open: BodyOpener;
    };

/** The reader of a format that both sides can receive. The others are read by their one side. */
export function formatReader(format: EntityFormat, config: WireConfig): FormatReader {
  switch (format.kind) {
    case "json": {
      const decode = config.engine.decoder(format.codec, config.limits);
      const { reread } = config.engine.outline(format.codec);
      return {
        format,
        decode: (bytes, charset, issues) => {
          const text = bytes.length ? decodeText(bytes, charset, false) : "";
          const json = bytes.length ? parseJson(text, config, reread) : undefined;
          return unwrap(decode(json), BODY, issues, text);
        },
      };
    }
    case "text":
      return { format, decode: (bytes, charset) => decodeText(bytes, charset, true) };
    case "bytes":
      // A copy, because a Node buffer is a window on a pool that holds other messages.
      return { format, decode: (bytes) => new Uint8Array(bytes) };
    case "stream":
    case "raw":
      // Both kinds have an opener.
      return {
        format,
        open: codeOf<BodyCode>(format).opener?.(format, bodyTools(config)) as BodyOpener,
      };
    case "empty":
    case "form":
    case "multipart":
    case "socket":
      return { format, decode: () => undefined };
  }
}

/** Decodes a whole body. What makes it invalid joins the other issues of its message. */
export function decodePayload(
  reader: Extract<FormatReader, { decode: Decode }>,
  bytes: Uint8Array,
  charset: string | undefined,
): Payload {
  const issues: Issue[] = [];
  try {
    return { format: reader.format, value: reader.decode(bytes, charset, issues), issues };
  } catch (error) {
    if (!(error instanceof UnreadableError) || error.status !== 400) throw error;
    return { format: reader.format, value: undefined, issues: error.issues };
  }
}

/** Makes an entity's value from the payload of one of its formats. */
export function entityReader(node: EntityNode, config: WireConfig): Reader<Payload> {
  if (node.kind === "mapped")
    return mappedReader(entityReader(node.entity, config), node.mapping, BODY, config);
  if (!("alternatives" in node)) {
    return (payload, issues) => {
      for (const issue of payload.issues) issues.push(issue);
      return payload.value;
    };
  }
  const formats = node.alternatives.map(formatsOf);
  const readers = node.alternatives.map((one) => entityReader(one, config));
  return (payload, issues) => {
    const index = formats.findIndex((own) => own.includes(payload.format));
    const value = readers[index]?.(payload, issues);
    return node.kind === "either" ? either(index, value) : value;
  };
}

/** The first or second alternative as an fp-ts `Either`, which is plain data. */
export function either(index: number, value: unknown): unknown {
  return index === 0 ? { _tag: "Left", left: value } : { _tag: "Right", right: value };
}
