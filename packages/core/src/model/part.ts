import type { AnyCodec } from "@endpoints-ts/schema";
import type { ParameterDocs } from "./docs.js";
import { type EntityFormat, type EntityNode, formatsOf } from "./entity-node.js";
import type { Mapping } from "./mapping.js";

/** A named value in the query, in a header, in a `Cookie` header or in a `Set-Cookie` header. */
export interface ParameterPart {
  readonly kind: "query" | "header" | "cookie" | "setCookie";
  readonly name: string;
  readonly codec: AnyCodec;
  readonly docs: ParameterDocs;
}

/** One path segment that holds a value, between two pieces of literal text that may be empty. */
export interface SegmentPart {
  readonly kind: "segment";
  readonly name: string;
  readonly codec: AnyCodec;
  readonly prefix: string;
  readonly suffix: string;
  readonly docs: ParameterDocs;
}

/** A piece of a path. */
export type PathPart =
  | { readonly kind: "literal"; readonly text: string }
  | SegmentPart
  | { readonly kind: "remainingSegments"; readonly name: string; readonly docs: ParameterDocs };

/** A part that holds no other part. */
export type LeafPart =
  PathPart | ParameterPart | { readonly kind: "body"; readonly entity: EntityNode };

/** A piece of a request or response. Each takes one slot, except `literal`, which takes none. */
export type Part =
  | LeafPart
  | { readonly kind: "record"; readonly parts: readonly ParameterPart[] }
  | {
      readonly kind: "mapped";
      readonly parts: readonly Part[];
      readonly mapping: Mapping;
      /** Set for named segments: the mapping only puts their values in a record, by these names. */
      readonly names?: readonly string[];
    };

/** The number of slots that these parts take. */
export function arityOf(parts: readonly Part[]): number {
  return parts.filter((part) => part.kind !== "literal").length;
}

/** The parts that appear on the wire, in declared order, without records and mappings. */
export function leavesOf(parts: readonly Part[]): LeafPart[] {
  return parts.flatMap((part) => ("parts" in part ? leavesOf(part.parts) : part));
}

/** The pieces of the path, in order. An empty literal is a trailing slash. */
export function pathOf(parts: readonly Part[]): PathPart[] {
  return leavesOf(parts)
    .filter(
      (part): part is PathPart =>
        part.kind === "literal" || part.kind === "segment" || part.kind === "remainingSegments",
    )
    .filter((part, index, all) => part.kind !== "literal" || part.text || index === all.length - 1);
}

/** The path as OpenAPI writes it, such as `/books/{id}`. */
export function templateOf(parts: readonly Part[]): string {
  const pieces = pathOf(parts).map((part) => {
    if (part.kind === "literal") return part.text;
    return part.kind === "segment"
      ? `${part.prefix}{${part.name}}${part.suffix}`
      : `{${part.name}}`;
  });
  return `/${pieces.join("/")}`;
}

/** The entity among these parts, if there is a body. */
export function entityOf(parts: readonly Part[]): EntityNode | undefined {
  return leavesOf(parts).find((part) => part.kind === "body")?.entity;
}

/** Every way in which the body among these parts can be written: none if there is no body. */
export function bodyFormatsOf(parts: readonly Part[]): EntityFormat[] {
  return formatsOf(entityOf(parts));
}
