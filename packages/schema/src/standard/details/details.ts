import { readPart } from "../../engine/run.js";
import { childrenOf, someShape } from "../../shape/inspect.js";
import type { CustomShape, Shape } from "../../shape/shape.js";
import { shapeOf } from "../../shape/shape-of.js";
import type { AnySchema } from "../../types.js";
import { definitionOf, type Source, typeOf } from "../definition.js";
import { showsDefinition, supportEveryLibrary } from "../libraries/every-library.js";
import { type Parser, parse } from "../parse.js";
import { read, sources } from "../read.js";
import { isStandard } from "../standard.js";
import { checksOf, limitsOf } from "./limits.js";
import { annotationsOf, type Metadata, metadataOf, namedOriginalOf } from "./metadata.js";
import { judged, withParts } from "./parts.js";
import { unstatedOf } from "./unstated.js";

/**
 * A custom shape's `wire`, with the constraints, defaults, names and descriptions that a Standard
 * Schema states. `wire` itself leaves those out, so that a client does not carry their reader.
 */
export function detailedWireOf(shape: CustomShape): Shape | undefined {
  supportEveryLibrary();
  const { wire } = shape;
  return wire && sources.has(wire) ? detailsFrom(wire) : wire;
}

/** A library's own JSON Schema of a shape, where it says more than `detailedWireOf` can. */
export function ownJsonSchemaOf(shape: CustomShape): Record<string, unknown> | undefined {
  supportEveryLibrary();
  const isBetterRead =
    isStandard(shape) &&
    shape.wire &&
    (showsDefinition(shape.schema) || someShape(shape.wire, isBeyondJson));
  return isBetterRead ? undefined : shape.jsonSchema?.("draft-2020-12");
}

const isBeyondJson = (shape: Shape): boolean =>
  readPart(readPart(sources.get(shape), "keywords"), "~source") !== undefined;

/** The size limit that a schema gives its file. */
export function maxBytesOf(schema: AnySchema): number | undefined {
  const find = (shape: Shape): number | undefined => {
    const source = sources.get(shape);
    if (shape.kind === "file") return source ? limitsOf(source).most : shape.maxBytes;
    return shape.kind === "lazy" || shape.kind === "object"
      ? undefined
      : childrenOf(shape)
          .map(find)
          .findLast((limit) => limit !== undefined);
  };
  return find(shapeOf(schema));
}

const detailed = new WeakMap<Shape, Shape>();

/** The schemas that are met again inside themselves. */
const recursive = new WeakSet<Source>();

export function detailsFrom(root: Shape): Shape {
  if (!detailed.has(root)) {
    someShape(root, (shape) => {
      const source = shape.kind === "lazy" && sources.get(shape);
      if (source) recursive.add(source);
    });
  }
  return detailsOf(root);
}

export function detailsOf(shape: Shape): Shape {
  const source = sources.get(shape);
  if (!source) return withParts(shape, {});
  if (shape.kind === "lazy") return detailsOf(shape.resolve());
  let result = detailed.get(shape);
  if (!result) {
    const name = recursive.has(source) ? nameUnder(shape) : undefined;
    let resolved: Shape | undefined;
    const resolve = (): Shape => (resolved ??= describe(shape, source));
    result = recursive.has(source)
      ? { kind: "lazy", name: name ?? "Schema", isAnonymous: !name, resolve }
      : resolve();
    detailed.set(shape, result);
  }
  return result;
}

// What valibot's converter and ArkType call the definitions that no user named.
const NUMBERED = /^(#|(intersection|union|alias|morph|unit|domain|proto)?\d+)$/;

function idOf(source: Source): string | undefined {
  const pointer = readPart(source, "pointer");
  const name = typeof pointer === "string" ? pointer.split("/").at(-1) : metadataOf(source).id;
  return typeof name === "string" && !(pointer && NUMBERED.test(name)) ? name : undefined;
}

/** The id of a schema, or of one that it only wraps. */
function nameUnder(shape: Shape): string | undefined {
  const source = sources.get(shape);
  return (
    (source && idOf(source)) ?? (shape.kind === "annotated" ? nameUnder(shape.inner) : undefined)
  );
}

function describe(shape: Shape, source: Source): Shape {
  const original = namedOriginalOf(source);
  const base = original ? detailsFrom(read(original)) : withParts(shape, source);
  const inherited: Metadata = original ? metadataOf(original) : {};
  const said = Object.entries({
    ...(original ? {} : extraKeywordsOf(source)),
    ...metadataOf(source),
    id: idOf(source),
  });
  const metadata = Object.fromEntries(
    said.filter(([name, value]) => value !== inherited[name] && value !== undefined),
  );
  const annotations = annotationsOf(metadata, shape);
  const inner = hasLogic(shape, source)
    ? judged(base, (value) => !parse(source as Parser, value).issues, unstatedOf(shape, source))
    : base;
  return Object.keys(annotations).length > 0 ? { ...annotations, kind: "annotated", inner } : inner;
}

/** Whether a schema may refuse what fits its details, so that a generator must ask it. */
function hasLogic(shape: Shape, source: Source): boolean {
  const { pipe, effect, out } = definitionOf(source);
  const isPicky = /^(custom|non|xor)/.test(typeOf(source)) || shape.kind === "custom";
  return (
    "~standard" in source && (isPicky || !!(pipe ?? effect ?? out) || checksOf(source).length > 0)
  );
}

/** The limits that constraints have no room for. */
function extraKeywordsOf(source: Source): Metadata {
  const { patterns, multipleOf, format } = limitsOf(source);
  const allOf = [
    ...patterns.slice(1).map((pattern) => ({ pattern })),
    ...multipleOf.slice(1).map((step) => ({ multipleOf: step })),
  ];
  return {
    ...(allOf.length > 0 && { allOf }),
    ...(format?.startsWith("base64") && { contentEncoding: format }),
  };
}
