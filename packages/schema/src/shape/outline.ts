import { extras } from "../engine/extras.js";
import { isOptional } from "../engine/walk.js";
import type { Style } from "../styles/style.js";
import type { AnySchema } from "../types.js";
import { childrenOf, holdsSecret } from "./inspect.js";
import { readShape } from "./read-shape.js";
import type { Shape } from "./shape.js";

/** What a value is on the wire. "json" is an object, a tuple or a list inside a list. */
export type WireType =
  "string" | "integer" | "number" | "boolean" | "null" | "json" | "file" | "opaque";

/**
 * What a text position (a segment, a query parameter, a header, a cookie or a form field) needs to
 * know of a codec. For a list, `types`, `literals` and `format` describe its items.
 */
export interface Outline {
  /** An absent value is accepted. */
  readonly optional: boolean;
  readonly list: "repeated" | "comma" | undefined;
  /** String literals do not add "string". */
  readonly types: ReadonlySet<WireType>;
  /** The string literals and enum members. */
  readonly literals: readonly string[];
  readonly format: string | undefined;
  /** The value, or a part of it, must never be echoed. */
  readonly secret: boolean;
  /** Set by `styled` and `bracketed`. The style, and not `list`, then says how it is written. */
  readonly style?: Style | undefined;
  /** The size limit of a file. */
  readonly maxBytes: number | undefined;
  /** For a codec with an `int64`: mends the numbers that `JSON.parse` rounded in reading `text`. */
  readonly reread?: ((text: string, json: unknown) => unknown) | undefined;
}

/** Says how a codec's value is read from text and written as text. */
export function outlineOf(codec: AnySchema): Outline {
  return outlineOfShape(readShape(codec));
}

export function outlineOfShape(root: Shape): Outline {
  const types = new Set<WireType>();
  const literals: string[] = [];
  /** Every shape that says something of the value as text, outermost first. */
  const visited: Shape[] = [];
  let list: Outline["list"];
  let format: string | undefined;
  const visit = (shape: Shape, inList: boolean): void => {
    const { kind } = shape;
    visited.push(shape);
    if (kind === "string" || kind === "number") {
      format ??= shape.constraints?.format;
      types.add(kind === "number" && shape.integer ? "integer" : kind);
    } else if (kind === "boolean" || kind === "null" || kind === "file") types.add(kind);
    else if (kind === "enum") {
      for (const value of shape.values) {
        if (typeof value === "string") literals.push(value);
        else
          types.add(Number.isInteger(value) ? "integer" : (typeof value as "number" | "boolean"));
      }
    } else if (kind === "array" && !inList) {
      list = shape.commaSeparated ? "comma" : "repeated";
      visit(shape.item, true);
    } else if (kind === "array" || kind === "tuple" || kind === "object") types.add("json");
    else if (kind === "any" || (kind === "custom" && !shape.wire)) types.add("opaque");
    else for (const child of childrenOf(shape)) visit(child, inList);
  };
  visit(root, false);
  const outline = {
    optional: isOptional(root),
    list,
    types,
    literals,
    format,
    secret: holdsSecret(root),
    ...extras.outline?.(root, visited),
  };
  // Without the extras there is no file, and so no `maxBytes`.
  return outline as Outline;
}
