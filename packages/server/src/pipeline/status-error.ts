import { reasonPhrase } from "@endpoints-ts/core/interpreter";
import { fieldOf } from "../field-of.js";
import { Refusal } from "../refusal.js";

/** HTTP clients and SDKs put these on an error whose `statusCode` is that of another server. */
const UPSTREAM_FIELDS = [
  "response",
  "responseBody",
  "body",
  "request",
  "requestId",
  "url",
  "raw",
  "meta",
];

function isUpstream(error: unknown): boolean {
  // The errors of http-errors and @fastify/error are made to be answers, whatever else they hold.
  if (typeof fieldOf(error, "expose") === "boolean") return false;
  if (fieldOf(error, "name") === "FastifyError") return false;
  return UPSTREAM_FIELDS.some((field) => fieldOf(error, field) !== undefined);
}

/** Such as `Retry-After`. Those that describe a body are left out, since the body is ours. */
function headersOf(error: unknown): Refusal["headers"] {
  const headers = fieldOf(error, "headers");
  if (typeof headers !== "object" || headers === null) return {};
  return Object.fromEntries(
    Object.entries(headers)
      .filter(([name, value]) => value !== undefined && !/^(content|transfer)-/i.test(name))
      .map(([name, value]) => [
        name.toLowerCase(),
        Array.isArray(value) ? value.map(String) : String(value),
      ]),
  );
}

/**
 * The refusal that an error asks for with its `statusCode`, as those of Fastify's plugins and of
 * Express middleware do. Only a 4xx keeps its message, which is written for the client.
 */
export function refusalAskedBy(error: unknown): Refusal | undefined {
  const status = fieldOf(error, "statusCode");
  if (typeof status !== "number" || !Number.isInteger(status)) return undefined;
  if (status < 400 || status > 599 || isUpstream(error)) return undefined;
  const message = fieldOf(error, "message");
  const isExposed = status < 500 && fieldOf(error, "expose") !== false;
  const text = isExposed && typeof message === "string" && message;
  return new Refusal(status, text || reasonPhrase(status), { headers: headersOf(error) });
}
