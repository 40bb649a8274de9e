import { type EntityFormat, type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import { echo, outlineOf } from "@endpoints-ts/schema/internal";
import {
  bodyOf,
  decodePayload,
  decodeText,
  type FormatReader,
  formatReader,
  inflated,
  mediaTypeMatcher,
  type Payload,
  pairReader,
  parseMediaType,
  parsePairs,
  platformDecoder,
  refuseBody,
  tooLarge,
  UnreadableError,
} from "@endpoints-ts/wire";
import type { Exchange } from "../exchange.js";
import type { ServerConfig } from "../limits.js";
import { multipartReader } from "./multipart.js";
import { checkLength, type Receiver } from "./receiver.js";

/** Reads a body that has passed the checks on its headers. */
export type Receive = () => Payload | Promise<Payload>;

/** Encoders escape line breaks, so a bare one at the end is that of a file, and no value's. */
function withoutFinalBreak(form: string): string {
  const trimmed = form.trimEnd();
  return form.includes("\n", trimmed.length) ? trimmed : form;
}

function formReader(
  format: Extract<EntityFormat, { kind: "form" }>,
  config: ServerConfig,
): FormatReader {
  const fields = Object.entries(format.fields).map(
    ([name, codec]) => [name, pairReader(codec, { place: "body", path: [name] }, config)] as const,
  );
  return {
    format,
    decode: (bytes, charset, issues) => {
      const pairs = parsePairs(withoutFinalBreak(decodeText(bytes, charset, false)), charset);
      return Object.fromEntries(fields.map(([name, read]) => [name, read(pairs, issues, charset)]));
    },
  };
}

function receiver(format: EntityFormat, config: ServerConfig): Receiver {
  if (format.kind === "multipart") return multipartReader(format, config);
  const reader = format.kind === "form" ? formReader(format, config) : formatReader(format, config);
  if (reader.open) {
    return (body, charset, exchange) => {
      checkLength(exchange, format.maxBytes ?? Infinity, "maxBytes");
      return { format, value: reader.open(body, charset, exchange), issues: [] };
    };
  }
  const setting = format.maxBytes === undefined ? "limits.body" : "maxBytes";
  return (body, charset, exchange) => {
    const limit = format.maxBytes ?? config.limits.body ?? exchange.bodyLimit;
    checkLength(exchange, limit, setting);
    return body
      .read(limit)
      .then((bytes) =>
        bytes
          ? decodePayload(reader, bytes, charset)
          : refuseBody(413, "too_large", tooLarge(limit, setting)),
      );
  };
}

const mayBeAbsent = (format: EntityFormat): boolean =>
  format.kind === "empty" || (format.kind === "json" && outlineOf(format.codec).optional);

const isText = (format: EntityFormat): boolean =>
  format.kind === "stream"
    ? format.framing.name !== "bytes"
    : /^(json|text|form)$/.test(format.kind);

/** Chooses how to read a request's body from its headers alone, or throws the 415. */
export function bodyChooser(
  entity: EntityNode,
  config: ServerConfig,
): (exchange: Exchange) => Receive {
  const candidates = formatsOf(entity).map((format) => ({
    format,
    receive: receiver(format, config),
    isText: isText(format),
  }));
  const matching = mediaTypeMatcher(candidates);
  const withoutBody = candidates.find(({ format }) => mayBeAbsent(format));
  const accepted = candidates.flatMap(({ format }) => format.mediaType || []).join(" or ");

  return (exchange) => {
    const arriving = exchange.body();
    const declared = exchange.header("content-type");
    const type = parseMediaType(declared ?? "application/octet-stream");
    const [match] = matching(type.essence);
    // An empty text is a text, but no bytes at all are no JSON, whatever their label.
    const isAbsent = !arriving && (!declared || !match || match.format.kind === "json");
    const chosen = (isAbsent ? withoutBody : undefined) ?? match;
    if (chosen === undefined) {
      const got = declared === undefined ? "none" : echo(declared, config.limits.echo);
      const message = `expected ${accepted}, got ${got}`;
      const refusal = new UnreadableError(415, [
        { place: "header", path: ["content-type"], code: "media_type", message },
      ]);
      if (!withoutBody || !arriving || exchange.header("content-length")) throw refusal;
      // Without a length, only reading can tell whether there is a body at all.
      return async () => {
        if (!(await arriving.read(0))) throw refusal;
        return withoutBody.receive(bodyOf([]), undefined, exchange);
      };
    }
    if (chosen.isText && type.charset && type.charset !== "utf-8") platformDecoder(type.charset);
    const coding = exchange.header("content-encoding");
    const body =
      arriving && coding && !exchange.isInflated() ? inflated(arriving, coding) : arriving;
    return () => chosen.receive(body ?? bodyOf([]), type.charset, exchange);
  };
}
