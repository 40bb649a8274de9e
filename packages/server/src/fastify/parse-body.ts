import { bodyFormatsOf } from "@endpoints-ts/core/interpreter";
import {
  bodyOf,
  decodeComponent,
  decodeText,
  inflated,
  mediaTypeMatcher,
  parseJson,
  parseMediaType,
  parsePairs,
  refuseBody,
  tooLarge,
} from "@endpoints-ts/wire";
import type { Exchange } from "../host/exchange.js";
import type { Route } from "../service.js";

/** A form as @fastify/formbody gives it: a string for each name, or a list if it is repeated. */
function fieldsOf(form: string, charset: string | undefined): object {
  const decode = (raw: string): string =>
    decodeComponent(raw, charset) ??
    refuseBody(400, "encoding", "is not valid percent-encoded UTF-8");
  const fields = [...parsePairs(form, charset)].map(([name, raw]) => {
    const values = raw.map(decode);
    return [name, values.length === 1 ? values[0] : values];
  });
  return Object.setPrototypeOf(Object.fromEntries(fields), null);
}

/**
 * Parses a JSON, form or text body for Fastify's hooks. No codec runs, since a hook may need a
 * field that the endpoint does not describe. The pipeline reads the same bytes again later.
 */
export function bodyParser({ operation, config }: Route): (exchange: Exchange) => Promise<unknown> {
  const formats = bodyFormatsOf(operation.endpoint.request.parts);
  const matching = mediaTypeMatcher(formats.map((format) => ({ format })));
  return async (exchange) => {
    const { essence, charset } = parseMediaType(exchange.header("content-type") ?? "");
    const format = matching(essence)[0]?.format;
    const body = exchange.body();
    if (!body || !format || !/^(json|form|text)$/.test(format.kind)) return undefined;

    const limit = format.maxBytes ?? config.limits.body ?? exchange.bodyLimit;
    const coding = exchange.isInflated() ? undefined : exchange.header("content-encoding");
    let bytes = await body.read(limit);
    if (bytes && coding) bytes = await inflated(bodyOf([bytes]), coding).read(limit);
    const setting = format.maxBytes === undefined ? "limits.body" : "maxBytes";
    if (!bytes) return refuseBody(413, "too_large", tooLarge(limit, setting));

    const text = decodeText(bytes, charset, format.kind === "text");
    if (format.kind === "json") return text ? parseJson(text, config) : undefined;
    return format.kind === "form" ? fieldsOf(text.replace(/\r?\n$/, ""), charset) : text;
  };
}
