import { leavesOf, type ParameterPart, type Part } from "@endpoints-ts/core/interpreter";
import {
  compact,
  inPart,
  respell,
  type Schema,
  type Site,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import { outlineOf } from "@endpoints-ts/schema/shape";
import { encodeExamples, wireForm } from "../examples.js";
import { plainTextSchema, textField } from "../text-field.js";
import type { AsyncApiObject } from "./document.js";

const asText = (value: unknown): string =>
  typeof value === "string" ? value : JSON.stringify(value);

/** The segments of a channel's address. AsyncAPI knows them only as text, with no schema. */
export function addressParameters(parts: readonly Part[], site: Site): AsyncApiObject | undefined {
  const entries = leavesOf(parts).flatMap((part) => {
    if (part.kind !== "segment" && part.kind !== "remainingSegments") return [];
    const { description } = part.docs;
    if (part.kind !== "segment") return [[part.name, { description }]];
    const { types, literals, style } = outlineOf(part.codec);
    const examples = encodeExamples(
      part.docs.examples,
      inPart(site, `segment "${part.name}"`),
      (value) => asText(wireForm(part.codec, value)),
    );
    const parameter = {
      description,
      enum: types.size === 0 && !style ? literals : undefined,
      "x-style": style?.name,
      "x-explode": style?.explode,
      examples: examples && Object.values(examples),
    };
    return [[part.name, parameter]];
  });
  return unlessEmpty(Object.fromEntries(entries));
}

function recordSchema(
  parts: readonly Part[],
  kind: ParameterPart["kind"],
  outer: Site,
): Schema | undefined {
  const fields = leavesOf(parts)
    .filter((part): part is ParameterPart => part.kind === kind)
    .map(({ name, codec, docs }) => {
      const site = inPart(outer, `${kind} "${name}"`);
      const field = textField(codec, site);
      const examples = encodeExamples(docs.examples, site, (value) => wireForm(codec, value));
      const about = compact({
        description: docs.description,
        deprecated: docs.deprecated,
        "x-style": field.style?.name,
        "x-explode": field.style?.explode,
        examples:
          examples &&
          Object.values(examples).map((one) => (field.isJson && !field.list ? asText(one) : one)),
      });
      return { name, field, schema: { ...plainTextSchema(codec, field, site), ...about } };
    });
  if (fields.length === 0) return undefined;
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const required = fields.filter(({ field }) => field.isRequired).map(({ name }) => name);
  return respell({ type: "object", properties, required: unlessEmpty(required) }, outer.dialect);
}

/** The request that opens a socket, as AsyncAPI's WebSocket binding, which lacks cookies. */
export function handshakeBinding(parts: readonly Part[], site: Site): AsyncApiObject {
  return {
    method: "GET",
    query: recordSchema(parts, "query", site),
    headers: recordSchema(parts, "header", site),
    "x-cookies": recordSchema(parts, "cookie", site),
    bindingVersion: "0.1.0",
  };
}
