import { isEventStream } from "@endpoints-ts/core/internal";
import {
  alternativesOf,
  bodyFormatsOf,
  extensionsOf,
  type LeafPart,
  leavesOf,
  type Operation,
  type ParameterPart,
  type SegmentPart,
} from "@endpoints-ts/core/interpreter";
import { inPart, respell } from "@endpoints-ts/schema/documents";
import type { Style } from "@endpoints-ts/schema/shape";
import type { oas32 } from "openapi3-ts";
import { encodeExamples, wireForm } from "../examples.js";
import { paragraphs } from "../paragraphs.js";
import { plainTextSchema, textField } from "../text-field.js";
import type { Context } from "./context.js";

// OpenAPI says these through media types and security, and ignores them as parameters.
const SAID_ELSEWHERE = /^(content-type|accept|authorization)$/i;

function styleFields({ name, explode }: Style, { version }: Context): oas32.BaseParameterObject {
  // Before 3.2 a cookie has only the form style, which differs in escaping its values.
  const isUnknown = name === "cookie" && version !== "3.2";
  return isUnknown ? { style: "form", explode, "x-style": name } : { style: name, explode };
}

/** All that a parameter and a response header have in common. */
export function parameterBase(
  { kind, name, codec, docs }: ParameterPart | SegmentPart,
  context: Context,
): oas32.BaseParameterObject {
  const site = inPart(context.site, `${kind} "${name}"`);
  const field = textField(codec, site);
  const { isJson, list, schema } = field;
  const asText = (items: unknown): unknown =>
    isJson && list && Array.isArray(items) ? items.map((item) => JSON.stringify(item)) : items;
  const examples = encodeExamples(docs.examples, site, (value) => ({
    value: asText(wireForm(codec, value)),
  }));
  const base = {
    // Pages show a parameter's own description, and not always that of its schema.
    description: docs.description ?? (schema.description as string | undefined),
    required: kind === "segment" || field.isRequired || undefined,
    deprecated: docs.deprecated ?? (schema.deprecated === true || undefined),
    ...extensionsOf(docs),
  };
  if (isJson && !list) {
    const content = { "application/json": { schema: respell(schema, site.dialect), examples } };
    return { ...base, content };
  }
  const isJoined = list && (kind === "cookie" || (kind === "query" && list === "comma"));
  return {
    ...base,
    ...(field.style
      ? styleFields(field.style, context)
      : isJoined && { style: "form", explode: false }),
    schema: respell(plainTextSchema(codec, field, site), site.dialect),
    examples,
  };
}

function parameterOf(part: LeafPart, context: Context): oas32.ParameterObject[] {
  if (part.kind === "literal" || part.kind === "body" || part.kind === "setCookie") return [];
  const { name, docs } = part;
  if (part.kind === "remainingSegments") {
    const note = "The rest of the path. It may be empty, and its slashes are not escaped.";
    const parameter: oas32.ParameterObject = {
      name,
      in: "path",
      description: paragraphs(docs.description, note),
      required: true,
      deprecated: docs.deprecated,
      allowReserved: context.version === "3.2" || undefined,
      schema: { type: "string" },
      examples: encodeExamples(docs.examples, context.site, (value) => ({ value })),
      ...extensionsOf(docs),
    };
    return [parameter];
  }
  if (part.kind === "header" && SAID_ELSEWHERE.test(name)) return [];
  const place = part.kind === "segment" ? "path" : part.kind;
  return [{ name, in: place, ...parameterBase(part, context) }];
}

/** The headers that a kind of response asks of the request. */
function impliedHeaders({ endpoint }: Operation): oas32.ParameterObject[] {
  const formats = alternativesOf(endpoint.response.node).flatMap(({ parts }) =>
    bodyFormatsOf(parts),
  );
  const implied: oas32.ParameterObject[] = [];
  if (formats.some(isEventStream)) {
    const description = "The id of the last event received, to resume after it.";
    implied.push({ name: "Last-Event-ID", in: "header", description, schema: { type: "string" } });
  }
  if (formats.some(({ kind }) => kind === "socket")) {
    const header = (name: string, schema: oas32.SchemaObjectValue): void =>
      void implied.push({
        name,
        in: "header",
        required: true,
        schema: { type: "string", ...schema },
      });
    header("Connection", { enum: ["Upgrade"] });
    header("Upgrade", { enum: ["websocket"] });
    header("Sec-WebSocket-Version", { enum: ["13"] });
    header("Sec-WebSocket-Key", { pattern: "^[A-Za-z0-9+/]{22}==$" });
  }
  return implied;
}

export function parametersOf(operation: Operation, context: Context): oas32.ParameterObject[] {
  const leaves = leavesOf(operation.endpoint.request.parts);
  const declared = leaves.flatMap((part) => parameterOf(part, context));
  const headers = declared
    .filter((one) => one.in === "header")
    .map((one) => one.name.toLowerCase());
  const implied = impliedHeaders(operation);
  return [...declared, ...implied.filter(({ name }) => !headers.includes(name.toLowerCase()))];
}
