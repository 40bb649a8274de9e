import type { AnyCodec } from "@endpoints-ts/schema";
import type { ParameterDocs } from "./docs.js";
import type { Fields } from "./fields.js";
import type { Mapping, Validated } from "./mapping.js";
import type { ParameterPart, Part } from "./part.js";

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

/**
 * Freezes a description's data over its methods. Slot types exist only for the type checker, so
 * this is where the untyped data takes on the type that the calling combinator declares.
 */
export function describe<D>(methods: object, data: object): D {
  return frozen(Object.assign(Object.create(methods), data));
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
  codec: AnyCodec,
  docs: ParameterDocs = {},
): ParameterPart {
  return { kind, name, codec, docs };
}

/** The parts of an argument that is a description or a record of codecs. */
export function partsFrom(kind: ParameterPart["kind"], given: HasParts | Fields): readonly Part[] {
  if (Array.isArray(given.parts)) return given.parts;
  const parts = Object.entries(given).map(([name, codec]) => parameter(kind, name, codec));
  return [{ kind: "record", parts }];
}

/** A method that appends parameters of one kind to a description that is a list of parts. */
export function appending(
  kind: ParameterPart["kind"],
): (this: HasParts, given: HasParts | Fields) => unknown {
  return function (given) {
    return withParts(this, [...this.parts, ...partsFrom(kind, given)]);
  };
}
