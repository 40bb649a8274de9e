import type { Either } from "fp-ts/lib/Either.js";
import type * as t from "io-ts";
import { allOf, ProblemTree, refused, unmet } from "../engine/problem-tree.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec, Sent } from "../types.js";
import { codecOf } from "./codec.js";

/** How to recognise a converted value. */
export interface XmapOptions {
  /** Tells the converted type from others. Give it when the codec is a member of a union. */
  readonly is?: (value: unknown) => boolean;
}

/** The same wire form as another type: `decode` goes to the type and `encode` comes back. */
export function xmap<C extends AnyCodec, B>(
  codec: C,
  decode: (value: C["_A"]) => B,
  encode: (value: B) => NoInfer<Sent<C>>,
  options: XmapOptions = {},
): t.Type<B, unknown> {
  return converted(codec, false, decode, encode, options);
}

/** As `xmap`, but `decode` may refuse a value, with one message or several on the left. */
export function xmapPartial<C extends AnyCodec, B>(
  codec: C,
  decode: (value: C["_A"]) => Either<string | readonly string[], B>,
  encode: (value: B) => NoInfer<Sent<C>>,
  options: XmapOptions = {},
): t.Type<B, unknown> {
  const decodeOrRefuse = (value: C["_A"]): unknown => {
    const result = decode(value);
    if (result._tag === "Right") return result.right;
    const messages = [result.left].flat();
    if (!messages.length) messages.push("the value is not valid");
    return allOf(messages.map((message) => refused(message, value)));
  };
  return converted(codec, true, decodeOrRefuse, encode, options);
}

function converted<B>(
  codec: AnyCodec,
  opaque: boolean,
  decode: (value: unknown) => unknown,
  encode: (value: B) => unknown,
  { is }: XmapOptions,
): t.Type<B, unknown> {
  const encodeIfOurs = (value: unknown): unknown => {
    if (is && !is(value)) return unmet(`a value that converts to ${codec.name}`, value, "type");
    try {
      // Without a guard there is no telling, and the inner shape checks what comes out.
      return encode(value as B);
    } catch (error) {
      // In a union the value may be another member's. The error surfaces if this one is reported.
      return new ProblemTree("invalid", () => {
        throw error;
      });
    }
  };
  const inner = shapeOf(codec);
  return codecOf(codec.name, { kind: "conversion", inner, opaque, decode, encode: encodeIfOurs });
}
