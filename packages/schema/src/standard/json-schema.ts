import { anyArray, anyJson } from "../engine/containers.js";
import { readPart } from "../engine/run.js";
import type { Literal, Shape } from "../shape/shape.js";
import { unionShape } from "../shape/shape-of.js";

/** The keywords that say which types and fields there are. */
interface Keywords {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly items?: JsonSchema;
  readonly prefixItems?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema;
  readonly patternProperties?: object;
}

type JsonSchema = Keywords | boolean;

const constraining =
  /^(format|pattern|multipleOf|uniqueItems|(min|max)(imum|Length|Items)|exclusiveM(in|ax)imum)$/;

/**
 * The types and fields that a JSON Schema describes, which is enough to read text and to drop
 * undescribed fields. Constraints are stated and not checked: the schema's own library does that.
 */
export function wireOfJsonSchema(root: Keywords | undefined): Shape | undefined {
  const references = new Map<string, Shape>();

  const follow = (pointer: string): Shape => {
    const steps = pointer.split("/").slice(1);
    const target = steps.reduce<unknown>(
      (parent, step) => readPart(parent, step.replaceAll("~1", "/").replaceAll("~0", "~")),
      root,
    );
    let resolved: Shape | undefined;
    const shape = references.get(pointer) ?? {
      kind: "lazy",
      name: steps.at(-1) ?? "Root",
      // A pointer into a JSON Schema leads to a JSON Schema.
      resolve: () => (resolved ??= read(target as JsonSchema | undefined)),
    };
    references.set(pointer, shape);
    return shape;
  };

  const readType = (type: string, schema: Keywords): Shape => {
    const { items, prefixItems } = schema;
    const constraints = Object.fromEntries(
      Object.entries(schema).filter(([keyword]) => constraining.test(keyword)),
    );
    if (type === "string") return { kind: type, constraints };
    if (type === "boolean" || type === "null") return { kind: type };
    if (type === "object") return readObject(schema);
    if (type !== "array") return { kind: "number", integer: type === "integer", constraints };
    if (!prefixItems) return { kind: "array", item: read(items), constraints };
    if (items) return anyArray;
    return { kind: "tuple", items: prefixItems.map((item) => optional(read(item))) };
  };

  const readObject = (schema: Keywords): Shape => {
    const { properties, required, additionalProperties, patternProperties } = schema;
    const rest = patternProperties
      ? true
      : (additionalProperties ?? (properties ? undefined : true));
    return {
      kind: "object",
      fields: Object.entries(properties ?? {}).map(([name, field]) => ({
        name,
        shape: required?.includes(name) ? read(field) : optional(read(field)),
      })),
      ...(rest !== undefined && { rest: { key: { kind: "string" }, value: read(rest) } }),
    };
  };

  const read = (schema: JsonSchema = true): Shape => {
    if (typeof schema === "boolean") return schema ? anyJson : { kind: "never" };
    const { $ref, type, anyOf = schema.oneOf, allOf = [] } = schema;
    const values = "const" in schema ? [schema.const] : schema.enum;
    if (values) return unionShape(values.map(literal));
    const members = [
      $ref ? follow($ref) : anyJson,
      type ? unionShape([type].flat().map((one) => readType(one, schema))) : anyJson,
      anyOf ? unionShape(anyOf.map(read)) : anyJson,
      ...allOf.map(read),
    ].filter((member) => member !== anyJson);
    return members.length > 1 ? { kind: "intersection", members } : (members[0] ?? anyJson);
  };

  return root && read(root);
}

function optional(inner: Shape): Shape {
  return { kind: "optional", inner };
}

function literal(value: unknown): Shape {
  if (value === null) return { kind: "null" };
  // Any JSON value but an array, an object or null is a literal.
  return typeof value === "object" ? anyJson : { kind: "enum", values: [value as Literal] };
}
