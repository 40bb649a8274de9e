import { isJsonLines, isTextStream } from "@endpoints-ts/core/internal";
import { type EntityFormat, type EntityNode, formatsOf } from "@endpoints-ts/core/interpreter";
import { echo, type Outline, outlineOf } from "@endpoints-ts/schema/internal";
import {
  type Body,
  bodyOf,
  decodePayload,
  formatReader,
  formReader,
  inflated,
  mediaTypeMatcher,
  multipartReader,
  type Payload,
  parseMediaType,
  platformDecoder,
  refuseBody,
  tooLarge,
  UnreadableError,
} from "@endpoints-ts/wire";
import type { Exchange } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";

/** Reads a body that has passed the checks on its headers. */
export type Receive = () => Payload | Promise<Payload>;

/** Reads a request's body in one format. */
type Receiver = (
  body: Body,
  charset: string | undefined,
  exchange: Exchange,
) => Payload | Promise<Payload>;

/** Refuses a body by its declared length, so that none of it has to be read. */
function checkLength(exchange: Exchange, limit: number, setting: string): void {
  if (Number(exchange.header("content-length")) > limit) {
    refuseBody(413, "too_large", tooLarge(limit, setting));
  }
}

function uploadReceiver(
  format: Extract<EntityFormat, { kind: "multipart" }>,
  config: ServerConfig,
): Receiver {
  const read = multipartReader(format, config);
  const { upload, parts, file, body: text } = config.limits;
  const total = format.maxBytes ?? (format.streamed ? Infinity : upload);
  const totalSetting = format.maxBytes === undefined ? "limits.upload" : "maxBytes";
  return (body, _, exchange) => {
    checkLength(exchange, total, totalSetting);
    const limits = { total, totalSetting, parts, file, text: text ?? exchange.bodyLimit };
    return read(body, exchange.header("content-type") ?? "", limits);
  };
}

function receiver(format: EntityFormat, config: ServerConfig): Receiver {
  if (format.kind === "multipart") return uploadReceiver(format, config);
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

const isRequired = ({ optional, list }: Outline): boolean => !optional && !list;

/** An empty text is a text, but no bytes at all are none of these, whatever the Content-Type says. */
const needsBytes = (format: EntityFormat): boolean =>
  format.kind === "form"
    ? Object.values(format.fields).map(outlineOf).some(isRequired)
    : format.kind === "json" || format.kind === "multipart";

/** Events are UTF-8 whatever they declare. */
const hasCharset = (format: EntityFormat): boolean =>
  format.kind === "stream"
    ? isTextStream(format) || isJsonLines(format)
    : /^(json|text|form)$/.test(format.kind);

/** Chooses how to read a request's body from its headers alone, or throws the 415. */
export function bodyReader(
  entity: EntityNode,
  config: ServerConfig,
): (exchange: Exchange) => Receive {
  const candidates = formatsOf(entity).map((format) => ({
    format,
    receive: receiver(format, config),
    hasCharset: hasCharset(format),
    needsBytes: needsBytes(format),
  }));
  const matching = mediaTypeMatcher(candidates);
  const withoutBody = candidates.find(({ format }) => mayBeAbsent(format));
  const accepted = candidates.flatMap(({ format }) => format.mediaType || []).join(" or ");

  return (exchange) => {
    const arriving = exchange.body();
    const declared = exchange.header("content-type");
    const type = parseMediaType(declared ?? "application/octet-stream");
    const [match] = matching(type.essence);
    const isAbsent = !arriving && (!declared || !match || match.needsBytes);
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
    if (chosen.hasCharset && type.charset && type.charset !== "utf-8")
      platformDecoder(type.charset);
    const coding = exchange.header("content-encoding");
    const body =
      arriving && coding && !exchange.isInflated() ? inflated(arriving, coding) : arriving;
    return () => chosen.receive(body ?? bodyOf([]), type.charset, exchange);
  };
}
