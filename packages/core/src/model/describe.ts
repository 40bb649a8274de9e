import type { AnySchema } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import type { ParameterDocs } from "./docs.js";
import type { FieldsInput } from "./fields.js";
import type { Mapping, Validated } from "./mapping.js";
import type { ParameterPart, Part } from "./part.js";
import { readFields } from "./read-fields.js";

const STRUCTURE = ["parts", "node", "alternatives", "entity", "response", "failures"];

/** Descriptions share their structure, so it is frozen all through. Codecs and docs are the user's. */
function frozen<T>(value: T): T {
  // True of every primitive too.
  if (Object.isFrozen(value)) return value;
  const inner = Array.isArray(value)
    ? value
    : STRUCTURE.map((key) => (value as Record<string, unknown>)[key]);
  inner.forEach(frozen);
  return Object.freeze(value);
}

let freeze: typeof frozen = (value) => value;

function freezeDescriptions(): void {
  freeze = frozen;
}

// Freezing only catches a mistake, so a page does without it: a bundler drops this call.
/* @__PURE__ */ freezeDescriptions();

/**
 * Freezes a description's data over its methods. Slot types exist only for the type checker, so
 * this is where the untyped data takes on the type that the calling combinator declares.
 */
export function describe<D>(methods: object, data: object): D {
  return freeze(Object.assign(Object.create(methods), data));
}

type Convert = (value: unknown) => unknown;

/** `xmap` and `xmapPartial`, given how a kind of description takes on a mapping. */
export function mappingMethods<Self>(map: (self: Self, mapping: Mapping) => unknown): object {
  return {
    xmap(this: Self, f: Convert, encode: Convert): unknown {
      return map(this, { decode: (inner) => ({ _tag: "Right", right: f(inner) }), encode });
    },
    xmapPartial(this: Self, decode: (inner: unknown) => Validated<unknown>, encode: Convert) {
      return map(this, { decode, encode });
    },
  };
}

export interface HasParts {
  readonly parts: readonly Part[];
}

/** The same description with other parts. */
export function withParts<D>(self: HasParts, parts: readonly Part[]): D {
  return describe(Object.getPrototypeOf(self), { ...self, parts });
}

/** The methods of every description that is a list of parts. */
export const partMethods: object = /* @__PURE__ */ mappingMethods((self: HasParts, mapping) =>
  withParts(self, [{ kind: "mapped", parts: self.parts, mapping }]),
);

export function parameter(
  kind: ParameterPart["kind"],
  name: string,
  codec: AnySchema,
  docs: ParameterDocs = {},
): ParameterPart {
  return { kind, name, codec: asCodec(codec), docs };
}

const hasParts = (given: object): given is HasParts =>
  "parts" in given && Array.isArray(given.parts);

/** The parts of an argument that is a description, a record of schemas or an object schema. */
export function partsFrom(
  kind: ParameterPart["kind"],
  given: HasParts | FieldsInput,
): readonly Part[] {
  if (hasParts(given)) return given.parts;
  const [fields, mapping] = readFields(given);
  const parts = Object.entries(fields).map(([name, codec]) => parameter(kind, name, codec));
  const record: Part[] = [{ kind: "record", parts }];
  return mapping ? [{ kind: "mapped", parts: record, mapping }] : record;
}

/** A method that appends parameters of one kind to a description that is a list of parts. */
export function appending(
  kind: ParameterPart["kind"],
): (this: HasParts, given: HasParts | FieldsInput) => unknown {
  return function (given) {
    return withParts(this, [...this.parts, ...partsFrom(kind, given)]);
  };
}
