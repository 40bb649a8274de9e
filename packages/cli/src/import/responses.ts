import type { Cursor } from "../document/cursor.js";
import { headersOf, type Operation } from "../document/operations.js";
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

/** What an operation answers, in the plainest form that says it all. */
export function responseCode(operation: Operation, context: Context): Code {
  const responses = [...operation.responses].filter(([status]) => {
    const isFinal = /^([2-5](\d\d|XX)|default)$/.test(status);
    if (!isFinal)
      context.warn(
        operation.at.at("responses").at(status),
        `"${status}" is not a final status, so it is left out`,
      );
    return isFinal;
  });
  if (responses.length === 0) {
    context.warn(operation.at.at("responses"), "no response is described, so any is accepted");
    return call(
      context.use("oneOf"),
      call(context.use("response"), literal("default"), call(context.use("raw"))),
    );
  }
  const missing = operation.responses.get("404");
  const isBare =
    missing && missing.members("content").length === 0 && headersOf(missing).length === 0;
  const canBeMissing = isBare && responses.length === 2 && /^2\d\d$/.test(responses[0]?.[0] ?? "");
  const codesOf = ([status, response]: [string, Cursor]): Code[] =>
    alternatives(status, response, operation, context);

  const [first, ...others] = responses.slice(0, 1).flatMap(codesOf);
  if (first && others.length === 0) {
    if (canBeMissing) return call(context.use("wheneverFound"), first, docsCode(missing, context));
    if (responses.length === 1 && /^\d+$/.test(responses[0]?.[0] ?? "")) return first;
  }
  return call(context.use("oneOf"), first, ...others, ...responses.slice(1).flatMap(codesOf));
}

function alternatives(
  status: string,
  response: Cursor,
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
  const headers = recordFields(headersOf(response), "response", context);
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
    const variant = `${status} ${index} of ${entities.length}`;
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
