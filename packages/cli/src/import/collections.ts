import * as s from "@endpoints-ts/schema";
import type { Cursor } from "../document/cursor.js";
import { isLeftOut, type Message, placeOfField } from "../document/keywords.js";
import { isDirectional } from "./direction.js";
import { adaptedField } from "./drift.js";
import { docsOf, flatten } from "./flatten.js";
import type { ImportOptions } from "./options.js";
import { countOf, satisfiable } from "./scalars.js";
import { anyType, type Definition, type Field, type Type } from "./types.js";
import type { Warn } from "./warnings.js";

/** What translating the inside of an object or an array takes. */
export interface Inside {
  readonly message: Message;
  readonly warn: Warn;
  readonly options: ImportOptions;
  readonly translate: (schemas: readonly Cursor[]) => Type;
}

const given = (parts: readonly Cursor[], keyword: string): Cursor[] =>
  parts.filter((part) => part.has(keyword)).map((part) => part.at(keyword));

export function arrayType(parts: readonly Cursor[], { warn, translate }: Inside): Type {
  const items = given(parts, "items");
  const limits = {
    minItems: countOf(parts, "minItems"),
    maxItems: countOf(parts, "maxItems"),
    uniqueItems: parts.some((part) => part.flag("uniqueItems")) || undefined,
  };
  const constraints = satisfiable(limits, (given) => s.array(s.boolean(), given), parts, warn);
  const positional = parts.find(
    (part) => part.has("prefixItems") || Array.isArray(part.get("items")),
  );
  if (!positional) return { kind: "array", item: translate(items), constraints };

  const places = [...positional.items("prefixItems"), ...positional.items("items")];
  const isClosed =
    constraints.maxItems === places.length || items.some(({ value }) => value === false);
  if (isClosed && constraints.minItems === places.length && !constraints.uniqueItems) {
    return { kind: "tuple", items: places.map((place) => translate([place])) };
  }
  warn(positional, "a tuple of no fixed length becomes an array of anything");
  return { kind: "array", item: anyType, constraints };
}

export function objectType(parts: readonly Cursor[], bases: Definition[], inside: Inside): Type {
  const { message, warn, translate } = inside;
  const others = given(parts, "additionalProperties");
  const required = new Set(parts.flatMap((part) => part.texts("required")));
  const schemas = new Map<string, Cursor[]>();
  for (const property of parts.flatMap((part) => part.members("properties"))) {
    schemas.set(property.key, [...(schemas.get(property.key) ?? []), property]);
  }
  for (const name of required) {
    if (!schemas.has(name))
      schemas.set(
        name,
        others.filter(({ value }) => value !== false),
      );
  }
  for (const place of [...given(parts, "minProperties"), ...given(parts, "maxProperties")]) {
    if (place.value !== 0 || place.key === "maxProperties")
      warn(place, `${place.key} is not checked`);
  }
  const fields = [...schemas]
    .filter(([, places]) => !places.some((place) => isLeftOut(place, message)))
    .map(([name, places]) => {
      const field = fieldOf(name, places, required.has(name), inside);
      return { ...field, at: placeOfField(parts, name) };
    });

  // Only described fields travel, so an object that is there to hold anything must say so.
  const isFreeForm = given(parts, "patternProperties").length > 0;
  const listsNoFields = !parts.some((part) => part.members("properties").length > 0);
  if (isFreeForm)
    for (const place of others) warn(place, "beside patternProperties, this allows anything");
  const rest = isFreeForm
    ? anyType
    : others.length > 0
      ? translate(others)
      : listsNoFields
        ? anyType
        : undefined;
  return { kind: "object", fields, rest, bases };
}

export function fieldOf(
  name: string,
  schemas: readonly Cursor[],
  required: boolean,
  inside: Inside,
): Field {
  const { own, parts } = flatten(schemas);
  const fallback = [...own, ...parts.toReversed()]
    .find((part) => part.has("default"))
    ?.at("default");
  const direction = schemas.some(isDirectional) && inside.message;
  return {
    name,
    type: adaptedField(inside.translate(schemas), name, inside.options),
    required,
    default: required || fallback?.value === null ? undefined : fallback,
    docs: docsOf(own, name),
    source: JSON.stringify([name, required, direction, schemas.map(({ pointer }) => pointer)]),
  };
}
