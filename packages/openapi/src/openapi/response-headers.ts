import { leavesOf, type ParameterPart, type Part } from "@endpoints-ts/core/interpreter";
import {
  anyOf,
  asSchema,
  distinct,
  inPart,
  type Schema,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import type { oas32 } from "openapi3-ts";
import { groupBy } from "../group-by.js";
import { paragraphs } from "../paragraphs.js";
import { textField } from "../text-field.js";
import type { Context } from "./context.js";
import { parameterBase } from "./parameters.js";

/** A response header, by name. */
export type NamedHeader = readonly [name: string, header: oas32.HeaderObject];

/** OpenAPI has no response cookies, only the header that sets them. */
function setCookieHeader(cookies: readonly ParameterPart[], { site }: Context): NamedHeader {
  const lines = cookies.map(({ name, codec, docs }) => {
    const { schema, isRequired } = textField(codec, inPart(site, `cookie "${name}"`));
    const about = docs.description ?? schema.description;
    return `- \`${name}\`${isRequired ? "" : " (optional)"}${about ? `: ${about}` : ""}`;
  });
  const description = paragraphs("Sets or clears these cookies, one a line:", lines.join("\n"));
  return ["Set-Cookie", { description, schema: { type: "string" } }];
}

export function declaredHeaders(parts: readonly Part[], context: Context): NamedHeader[] {
  const ofKind = (kind: ParameterPart["kind"]): ParameterPart[] =>
    leavesOf(parts).filter((part): part is ParameterPart => part.kind === kind);
  const headers = ofKind("header")
    .filter(({ name }) => name.toLowerCase() !== "content-type")
    .map((part): NamedHeader => [part.name, parameterBase(part, context)]);
  const cookies = ofKind("setCookie");
  return cookies.length > 0 ? [...headers, setCookieHeader(cookies, context)] : headers;
}

/** Lists of names, such as those of failures, read better as one list. */
function unionOf(schemas: readonly Schema[]): Schema {
  const isNames = (schema: Schema): boolean =>
    Object.keys(schema).join() === "type,enum" && schema.type === "string";
  return schemas.every(isNames)
    ? { type: "string", enum: distinct(schemas.flatMap((schema) => schema.enum)) }
    : anyOf(schemas);
}

/** The headers of several answers with one status. Only what all of them send is required. */
export function mergedHeaders(
  answers: readonly (readonly NamedHeader[])[],
): oas32.HeadersObject | undefined {
  const groups = groupBy(answers.flat(), ([name]) => name.toLowerCase());
  const entries = [...groups.values()].map((group) => {
    const [[name, first]] = group;
    const headers = group.map(([, header]) => header);
    const isRequired = headers.filter(({ required }) => required).length === answers.length;
    const isAlike = distinct(headers.map(({ schema, content }) => schema ?? content)).length === 1;
    const schemas = headers.map(({ schema }): Schema => asSchema(schema ?? { type: "string" }));
    const merged = {
      ...first,
      ...(!isAlike && { schema: unionOf(schemas), content: undefined }),
      description: paragraphs(...headers.map(({ description }) => description)),
      required: isRequired || undefined,
    };
    return [name, merged];
  });
  return unlessEmpty(Object.fromEntries(entries));
}
