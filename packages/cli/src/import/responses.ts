import type { Cursor } from "../document/cursor.js";
import { headersOf, type Operation, type Parameter } from "../document/operations.js";
import { type Code, call, literal, method, optionalLiteral, options } from "./code.js";
import type { Context, Import } from "./context.js";
import { entitiesOf } from "./entities.js";
import { hintOf } from "./shared.js";
import { recordFields } from "./text-fields.js";

const shorthands: Readonly<Record<string, Import>> = {
  200: "ok",
  201: "created",
  202: "accepted",
  204: "noContent",
  304: "notModified",
  400: "badRequest",
  401: "unauthorized",
  403: "forbidden",
  404: "notFound",
  409: "conflict",
  410: "gone",
  412: "preconditionFailed",
  422: "unprocessableContent",
  429: "tooManyRequests",
  500: "internalServerError",
  503: "serviceUnavailable",
};

/** A response under its status: `200`, `4XX` or `default`. */
export type Declared = readonly [status: string, response: Cursor];

export function finalResponses(operation: Operation, { warn }: Context): Declared[] {
  return [...operation.responses].filter(([status]) => {
    const isFinal = /^([2-5](\d\d|XX)|default)$/.test(status);
    const at = operation.at.at("responses").at(status);
    if (!isFinal) warn(at, `"${status}" is not a final status, so it is left out`);
    return isFinal;
  });
}

/** What a call returns, in the plainest form that says it all. */
export function responseCode(
  responses: readonly Declared[],
  operation: Operation,
  context: Context,
): Code {
  if (responses.length === 0) {
    context.warn(operation.at.at("responses"), "no response is described, so any is accepted");
    return call(
      context.use("oneOf"),
      call(context.use("response"), literal("default"), call(context.use("raw"))),
    );
  }
  const missing = responses.find(([status]) => status === "404")?.[1];
  const isBare =
    missing && missing.members("content").length === 0 && headersOf(missing).length === 0;
  const canBeMissing = isBare && responses.length === 2 && /^2\d\d$/.test(responses[0]?.[0] ?? "");
  const codesOf = (declared: Declared): Code[] =>
    alternatives(declared, headersOf(declared[1]), operation, context);

  const [first, ...others] = responses.slice(0, 1).flatMap(codesOf);
  if (first && others.length === 0) {
    if (canBeMissing) return call(context.use("wheneverFound"), first, docsCode(missing, context));
    if (responses.length === 1 && /^\d+$/.test(responses[0]?.[0] ?? "")) return first;
  }
  return call(context.use("oneOf"), first, ...others, ...responses.slice(1).flatMap(codesOf));
}

/** One response for each value that the body can hold. */
export function alternatives(
  [status, response]: Declared,
  declaredHeaders: readonly Parameter[],
  operation: Operation,
  context: Context,
): Code[] {
  const hasNoBody = ["204", "205", "304"].includes(status);
  if (hasNoBody && response.members("content").length > 0) {
    context.warn(response.at("content"), `the status "${status}" has no body, so this is left out`);
  }
  const entities =
    hasNoBody || operation.method === "HEAD" ? [] : entitiesOf(response, "response", context);
  if (entities.length === 0 && /^2/.test(status) && !hasNoBody && operation.method !== "HEAD") {
    context.warn(response, "this success has no content, so a body that comes with it is dropped");
  }
  const headers = recordFields(declaredHeaders, "response", context);
  const shorthand = shorthands[status];
  const docs = docsCode(response, context);
  const absent = docs && status !== "204" && status !== "304" ? "undefined" : undefined;
  return (entities.length > 0 ? entities : [absent]).map((entity, index) => {
    const code = shorthand
      ? call(context.use(shorthand), entity, docs)
      : call(
          context.use("response"),
          /^\d+$/.test(status) ? status : literal(status),
          entity,
          docs,
        );
    const whole = headers.length > 0 ? method(code, "addHeaders", context.fields(headers)) : code;
    const variant = `${status} ${index} of ${entities.length} with ${headers.length}`;
    const hint = hintOf(response.key.replace(/^\d/, "status $&"), "response");
    return entities.length + headers.length > 0
      ? context.shared({ at: response, variant, hint }, whole)
      : whole;
  });
}

const docsCode = (response: Cursor, context: Context): Code | undefined =>
  context.options.descriptions
    ? options({ description: optionalLiteral(response.text("description") || undefined) })
    : undefined;
