import { formatIssue, type Issue } from "@endpoints-ts/core";
import { tooLarge } from "@endpoints-ts/core/internal";
import { type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import { decodePayload, entityReader, formatReader } from "../body/entity-reader.js";
import { entityWriter } from "../body/entity-writer.js";
import type { WireConfig } from "../config.js";
import { Draft } from "../message/message.js";

/** A whole WebSocket message. The bytes of a text message are UTF-8. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly isBinary: boolean;
}

/** A message's value, or the close code and reason that refuse it. */
export type Reading = { readonly value: unknown } | { readonly code: number; readonly why: string };

/** How one end of a socket reads what comes and writes what goes. */
export interface Messages {
  /** The most bytes in a message that is read. */
  readonly limit: number;
  readonly read: (frame: Frame) => Reading;
  /** The data to send, or what keeps the value from being sent. */
  readonly write: (value: unknown) => string | Uint8Array | Blob | { readonly why: string };
}

const inWords = (issues: readonly Issue[]): string =>
  issues.map((issue) => formatIssue(issue).replace(/^body/, "message")).join("; ");

function messageReader(entity: EntityNode, config: WireConfig): Messages["read"] {
  const toValue = entityReader(entity, config);
  const readers = formatsOf(entity).map((format) => formatReader(format, config));
  return ({ bytes, isBinary }) => {
    let refusal: Reading | undefined;
    for (const reader of readers) {
      const { kind, maxBytes } = reader.format;
      if (reader.open || isBinary !== (kind === "bytes")) continue;
      const limit = maxBytes ?? config.limits.item;
      if (bytes.length > limit) {
        const setting = maxBytes === undefined ? "limits.item" : "maxBytes";
        refusal ??= { code: 1009, why: `message: ${tooLarge(limit, setting)}` };
        continue;
      }
      const issues: Issue[] = [];
      const value = toValue(decodePayload(reader, bytes, "utf-8"), issues);
      if (issues.length === 0) return { value };
      refusal ??= { code: 1007, why: inWords(issues) };
    }
    const why = isBinary ? "expected text, got binary" : "expected binary, got text";
    return refusal ?? { code: 1003, why: `message: ${why}` };
  };
}

/** Prepares one end of a socket. Alternatives are told apart by frame type, then tried in order. */
export function socketMessages(
  incoming: EntityNode,
  outgoing: EntityNode,
  config: WireConfig,
): Messages {
  const write = entityWriter(outgoing, config);
  return {
    limit: Math.max(...formatsOf(incoming).map(({ maxBytes }) => maxBytes ?? config.limits.item)),
    read: messageReader(incoming, config),
    write(value) {
      const draft = new Draft();
      write(value, draft);
      if (draft.issues.length > 0) return { why: inWords(draft.issues) };
      // A message is JSON, text or bytes. Absent JSON travels as empty text, as in a body.
      return (draft.body ?? "") as string | Uint8Array | Blob;
    },
  };
}
