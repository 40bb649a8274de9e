import { defaultLimits, Invalid } from "../../engine/engine.js";
import { runShape } from "../../engine/plain.js";
import { isObject, readPart } from "../../engine/run.js";
import type { AnnotatedShape, Shape } from "../../shape/shape.js";
import { definitionOf, type Source } from "../definition.js";
import { isSame, tryParse } from "../parse.js";
import { checksOf } from "./limits.js";

/** What was said of a schema, in the words of zod's `meta`, which are JSON Schema's and `id`. */
export type Metadata = Readonly<Record<string, unknown>>;

const asMetadata = (value: unknown): Metadata => (isObject(value) ? value : {});

function call(owner: unknown, method: string, ...given: unknown[]): unknown {
  const found = readPart(owner, method);
  return typeof found === "function" ? found.apply(owner, given) : undefined;
}

/** What zod's `meta` and `describe`, valibot's actions or a JSON Schema say of a schema. */
export function metadataOf(source: Source): Metadata {
  if (source._zod) {
    // zod/mini has no method for it, but every copy of zod shares this registry.
    const registered =
      call(source, "meta") ?? call(readPart(globalThis, "__zod_globalRegistry"), "get", source);
    return { ...asMetadata(call(source._zod, "toJSONSchema")), ...asMetadata(registered) };
  }
  // In zod 3, `pipe` is a method.
  const said = Array.isArray(source.pipe)
    ? Object.assign(
        {},
        ...source.pipe
          .filter(({ kind }) => kind === "metadata")
          .flatMap((step) => [step, readPart(step, "metadata")]),
      )
    : (source._def ?? readPart(source, "keywords"));
  const names = ["title", "description", "examples", "deprecated"];
  return Object.fromEntries(
    names.flatMap((name) => {
      const value = readPart(said, name);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** The JSON that travels for an input of a shape, if it has one. */
function jsonOf(shape: Shape, value: unknown): unknown {
  const json = runShape(shape, value, "serialize", defaultLimits);
  return json instanceof Invalid ? undefined : json;
}

/** Metadata as the annotations of a shape. An example is an input, or the JSON of one. */
export function annotationsOf(
  metadata: Metadata,
  shape: Shape,
): Omit<AnnotatedShape, "kind" | "inner"> {
  const {
    id,
    title,
    description,
    deprecated,
    example,
    examples = example === undefined ? [] : [example],
    ...others
  } = metadata;
  const listed = Array.isArray(examples)
    ? examples
    : Object.values(asMetadata(examples)).map((one) => readPart(one, "value"));
  const asJson = (value: unknown): unknown =>
    jsonOf(shape, value) ?? jsonOf({ kind: "any" }, value);
  const keywords = Object.entries(others).map(([name, value]) => [
    name,
    jsonOf({ kind: "any" }, value),
  ]);
  return {
    ...(typeof id === "string" && { name: id }),
    ...(typeof title === "string" && { title }),
    ...(typeof description === "string" && { description }),
    ...(deprecated === true && { deprecated }),
    ...(listed.length > 0 && {
      examples: () => listed.map(asJson).filter((json) => json !== undefined),
    }),
    ...(keywords.length > 0 && { keywords: Object.fromEntries(keywords) }),
  };
}

/** The JSON that means the same as leaving a value out, unless that changes from call to call. */
export function defaultOf(source: Source, inner: Shape): unknown {
  const definition = definitionOf(source);
  const given = readPart(definition, "defaultValue") ?? readPart(definition, "default");
  const value = typeof given === "function" ? given() : given;
  // A JSON Schema states it as JSON.
  if (!("~standard" in source)) return value;
  // zod does not tell a default of "now" from a constant one.
  if (value instanceof Date && Math.abs(+value - Date.now()) < 60_000) return undefined;
  const absent = tryParse(source, undefined);
  const stated = value === undefined && absent.value === null ? null : value;
  const present = tryParse(source, stated);
  return !present.issues && isSame(present.value, absent.value) ? jsonOf(inner, stated) : undefined;
}

/** The schema with an id that a zod schema is a copy of, with other words or refinements at most. */
export function namedOriginalOf(source: Source): Source | undefined {
  const stated = (one: Source): number =>
    checksOf(one).filter(({ check }) => check !== "custom").length;
  // A copy's parent is a schema of the same library.
  const parent = readPart(source._zod, "parent") as Source | undefined;
  if (!parent || stated(parent) !== stated(source)) return undefined;
  return metadataOf(parent).id === undefined ? namedOriginalOf(parent) : parent;
}
