import { endpoint, json, ok, path, post } from "@endpoints-ts/core";
import { openApi } from "@endpoints-ts/openapi";
import { type Shape, toCodec } from "@endpoints-ts/schema/shape";

export type JsonSchema = Record<string, unknown>;

const COMPONENT = "#/components/schemas/";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const componentOf = ({ $ref }: JsonSchema): string | undefined =>
  typeof $ref === "string" && $ref.startsWith(COMPONENT) ? $ref.slice(COMPONENT.length) : undefined;

function countUses(schema: unknown, components: JsonSchema, uses: Map<string, number>): void {
  if (typeof schema !== "object" || schema === null) return;
  const name = isRecord(schema) ? componentOf(schema) : undefined;
  if (name !== undefined) {
    const before = uses.get(name) ?? 0;
    uses.set(name, before + 1);
    if (before === 0) countUses(components[name], components, uses);
  }
  for (const part of Object.values(schema)) countUses(part, components, uses);
}

/** OpenAPI's own keyword, whose mapping points at components. The tag's `const` says as much. */
const isDiscriminator = ([key, value]: [string, unknown]): boolean =>
  key === "discriminator" && isRecord(value) && typeof value.propertyName === "string";

/** A schema that stands alone. Only what is used twice, or inside itself, stays behind a `$ref`. */
function standAlone(root: JsonSchema, components: JsonSchema): JsonSchema {
  const uses = new Map<string, number>();
  countUses(root, components, uses);
  const rewrite = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(rewrite);
    return isRecord(schema) ? rewriteObject(schema) : schema;
  };
  const rewriteObject = (schema: JsonSchema, isRoot = false): JsonSchema => {
    const entries = Object.entries(schema).filter((entry) => !isDiscriminator(entry));
    const own = Object.fromEntries(entries.map(([key, part]) => [key, rewrite(part)]));
    const name = componentOf(schema);
    if (name === undefined) return own;
    if (uses.get(name) !== 1 && !isRoot) return { ...own, $ref: `#/$defs/${name}` };
    const { $ref: _, ...beside } = own;
    return { ...rewriteObject(components[name] as JsonSchema, isRoot), ...beside };
  };
  const shared = [...uses].filter(([, count]) => count > 1);
  const $defs = Object.fromEntries(shared.map(([name]) => [name, rewrite(components[name])]));
  return { ...rewriteObject(root, true), ...(shared.length > 0 && { $defs }) };
}

/** A shape's JSON Schema, in the words of the OpenAPI document. */
export function jsonSchemaOf(shape: Shape): JsonSchema {
  const carrier = endpoint(post(path(), json(toCodec(shape))), ok());
  const { paths, components } = openApi(carrier, { info: { title: "Tool", version: "1" } });
  const body = paths["/"]?.post?.requestBody;
  const schema = body && "content" in body ? body.content["application/json"]?.schema : undefined;
  return standAlone({ ...schema }, components?.schemas ?? {});
}
