import { readPart } from "../../engine/run.js";
import type { Source } from "../definition.js";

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
  /** In the place of what JSON Schema cannot say, a definition of it. */
  readonly "~source"?: Source;
}

type JsonSchema = Keywords | boolean;

/** What ArkType tells of a type that JSON Schema lacks. */
interface Unrepresentable {
  readonly code: string;
  readonly base: object;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
  readonly unit?: unknown;
}

/** Has ArkType, and valibot's converter, leave a definition where JSON Schema has no word. */
export const markingOptions: object = {
  errorMode: "ignore",
  overrideSchema: ({ errors, valibotSchema }: { errors?: unknown; valibotSchema: Source }) =>
    errors && { "~source": valibotSchema },
  fallback: ({ code, base, domain, proto, unit }: Unrepresentable) => {
    const type =
      proto?.name.toLowerCase() ??
      domain ??
      (/date|unit/.test(code) && code.replace("unit", "enum"));
    return type ? { "~source": { type, class: proto, options: [unit] } } : base;
  },
};

/** Puts a JSON Schema in the terms of zod and valibot. Each part keeps its own as `keywords`. */
export function sourceOfJsonSchema(root: Keywords): Source {
  const followed = new Map<string, Source>();
  const follow = (pointer: string): Source => {
    const steps = pointer.split("/").slice(1);
    const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    // A pointer into a JSON Schema leads to a JSON Schema.
    const getter = (): Source => translate(keys.reduce<unknown>(readPart, root) as JsonSchema);
    const source = followed.get(pointer) ?? { type: "lazy", getter, pointer };
    followed.set(pointer, source);
    return source;
  };

  const ofType = (type: string, keywords: Keywords): Source => {
    const { items, prefixItems, properties, required, additionalProperties } = keywords;
    const isOpen =
      keywords.patternProperties || (!properties && additionalProperties === undefined);
    const rest = type === "array" ? items : isOpen ? true : additionalProperties;
    const fields = Object.entries(properties ?? {}).map(([name, field]) => [
      name,
      required?.includes(name) ? translate(field) : optional(field),
    ]);
    const parts = {
      entries: Object.fromEntries(fields),
      items: prefixItems?.map(optional) ?? [],
      rest: rest === undefined ? rest : translate(rest),
    };
    return { ...keywords, ...parts, item: parts.rest ?? {}, type: prefixItems ? "tuple" : type };
  };

  const optional = (schema: JsonSchema): Source => ({
    type: "optional",
    wrapped: translate(schema),
    default: readPart(schema, "default"),
  });
  const join = (type: string, options: readonly Source[]): Source =>
    options.length > 1 ? { type, options } : (options[0] ?? {});

  const translate = (keywords: JsonSchema = true): Source => {
    if (typeof keywords === "boolean") return keywords ? {} : { type: "never" };
    const { $ref, type = [], anyOf = keywords.oneOf ?? [], allOf = [] } = keywords;
    const options = "const" in keywords ? [keywords.const] : keywords.enum;
    const members = [
      $ref ? follow($ref) : {},
      join(
        "union",
        [type].flat().map((one) => ofType(one, keywords)),
      ),
      join("union", anyOf.map(translate)),
      ...allOf.map(translate),
    ].filter((member: Source) => member.type);
    const source =
      keywords["~source"] ?? (options ? { type: "enum", options } : join("intersect", members));
    return { type: "keywords", wrapped: source, keywords } as Source;
  };

  return translate(root);
}
