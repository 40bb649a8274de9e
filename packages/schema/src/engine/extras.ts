import type { Outline } from "../shape/outline.js";
import type {
  ArrayShape,
  ConversionShape,
  FileShape,
  OptionalShape,
  Shape,
} from "../shape/shape.js";
import { acrossCopies } from "./copies.js";
import type { Run } from "./run.js";
import type { walk } from "./walk.js";

/** What no codec of io-ts asks of the engine. */
export interface Extras {
  /** Walks a conversion, a file, or the absence of a value that has a default. */
  walk(
    shape: ConversionShape | FileShape | OptionalShape,
    value: unknown,
    run: Run,
    depth: number,
    walkInner: typeof walk,
  ): unknown;
  /** Whether a message may repeat much of a value. Without this, only one of 1,000 characters is cut. */
  mayQuote?(message: string, value: unknown, limit: number): boolean;
  /** The rest of an outline, given the shapes that the first part was made from. */
  outline?(root: Shape, visited: readonly Shape[]): Pick<Outline, "style" | "maxBytes" | "reread">;
  /** What an array's limits expect of it, if it does not keep to them. */
  checkArray(
    shape: ArrayShape,
    json: unknown[],
    fits: boolean,
    run: Run,
    depth: number,
  ): string | undefined;
}

function refuse({ kind }: { readonly kind: string }): never {
  throw new TypeError(`In a bundle, make each "${kind}" with this version's own function`);
}

/** `loadExtras` fills this, so that a page carries that code only if one of its codecs may need it. */
export const extras: Extras = /* @__PURE__ */ acrossCopies<Extras>("extras 1", {
  walk: refuse,
  checkArray: refuse,
});
