import { empty, json, oneOf, response, text } from "@endpoints-ts/core";
import {
  alternativesOf,
  bodyFormatsOf,
  leavesOf,
  type Operation,
  type ResponseNode,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import { type Field, isOptional, outlineOf, type Shape } from "@endpoints-ts/schema/shape";
import { chooseBody, described, fieldShape, NotATool, optional } from "./bodies.js";
import { type JsonSchema, jsonSchemaOf } from "./json-schema.js";
import { plainCodec } from "./plain.js";

/** A successful answer, as the client reads it through `Output.node`. */
export interface Answer {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: unknown;
}

/** How a tool reads its endpoint's successes. Any other status is a tool error. */
export interface Output {
  readonly node: ResponseNode;
  readonly schema: JsonSchema;
  readonly resultOf: (answer: Answer) => unknown;
}

interface Success {
  readonly node: StatusNode;
  readonly body: Shape | undefined;
  readonly headers: readonly Field[];
}

/** Of several responses with one status, those that a tool can read, if any. It asks for no other. */
function readable(all: readonly StatusNode[]): StatusNode[] {
  const isReadable = ({ parts }: StatusNode): boolean =>
    bodyFormatsOf(parts).some(({ kind }) => kind === "json" || kind === "text");
  const isSpare = (one: StatusNode): boolean =>
    bodyFormatsOf(one.parts).length > 0 &&
    !isReadable(one) &&
    all.some((other) => other.status === one.status && isReadable(other));
  return all.filter((one) => !isSpare(one));
}

function successesOf(declared: StatusNode, hasBody: boolean): Success[] {
  const formats = hasBody ? bodyFormatsOf(declared.parts) : [];
  const body = chooseBody(formats, "answers with");
  const parts = leavesOf(declared.parts).flatMap((part) =>
    part.kind === "header" && !outlineOf(part.codec).secret
      ? { ...part, codec: plainCodec(part.codec) }
      : [],
  );
  const headers = parts.map(({ name, codec, docs }) => ({
    name,
    shape: described(fieldShape(codec), docs.description),
  }));
  const nodeOf = ({ node }: { readonly node: StatusNode }): StatusNode =>
    parts.length > 0 ? { ...node, parts: [...node.parts, { kind: "record", parts }] } : node;
  const bodiless = { node: nodeOf(response(declared.status, empty())), body: undefined, headers };
  if (!body) return [bodiless];
  const { format, shape } = body;
  const { mediaType } = format;
  const node = nodeOf(
    format.kind === "json"
      ? response(declared.status, json(format.codec, { mediaType }))
      : response(declared.status, text({ mediaType })),
  );
  const mayBeAbsent = formats.some(({ kind }) => kind === "empty");
  return [{ node, body: shape, headers }, ...(mayBeAbsent ? [bodiless] : [])];
}

/** A field of the envelope, which is optional unless every success has it. */
function envelopeField(name: string, shapes: readonly (Shape | undefined)[]): Field[] {
  const members = [...new Set(shapes.filter((shape) => shape !== undefined))];
  if (!members[0]) return [];
  const shape: Shape = members.length > 1 ? { kind: "union", members } : members[0];
  return [{ name, shape: shapes.includes(undefined) ? optional(shape) : shape }];
}

function envelopeOf(successes: readonly Success[]): Shape {
  const statuses = [...new Set(successes.map(({ node }) => node.status))];
  const status: Shape = statuses.every((one) => typeof one === "number")
    ? { kind: "enum", values: statuses }
    : { kind: "number" };
  const headers = successes.map(({ headers: fields }): Shape | undefined =>
    fields.length > 0 ? { kind: "object", fields } : undefined,
  );
  const bodies = successes.map(({ body }) => body);
  const fields = [...envelopeField("headers", headers), ...envelopeField("body", bodies)];
  return { kind: "object", fields: [{ name: "status", shape: status }, ...fields] };
}

/** The schema of the body, where the only success is an object and nothing else. */
function bareSchemaOf([only, ...others]: readonly Success[]): JsonSchema | undefined {
  if (!only?.body || only.headers.length > 0 || others.length > 0 || isOptional(only.body))
    return undefined;
  const schema = jsonSchemaOf(only.body);
  return schema.type === "object" ? schema : undefined;
}

/** A result is always an object, which every client takes: the body, or else `{ status, headers, body }`. */
export function outputOf({ method, endpoint }: Operation): Output {
  const all = alternativesOf(endpoint.response.node);
  const below400 = all.filter(({ status }) => /^[123]/.test(`${status}`));
  const declared =
    below400.length > 0 ? below400 : all.filter(({ status }) => status === "default");
  const successes = readable(declared).flatMap((node) =>
    successesOf(node.status === "default" ? { ...node, status: "2XX" } : node, method !== "HEAD"),
  );
  const [first, ...others] = successes.map(({ node }) => ({ node }) as Parameters<typeof oneOf>[0]);
  if (!first) throw new NotATool("declares no success");
  const { node } = oneOf(first, ...others);
  const bare = bareSchemaOf(successes);
  if (bare) return { node, schema: bare, resultOf: ({ body }) => body };
  // The body comes last, where cutting a long result costs least.
  const resultOf = ({ status, headers, body }: Answer): Answer => ({ status, headers, body });
  return { node, schema: jsonSchemaOf(envelopeOf(successes)), resultOf };
}
