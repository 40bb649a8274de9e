import { allOf, ProblemTree, refused, unmet } from "../engine/problem-tree.js";
import { shapeOf } from "../shape/shape-of.js";
import { nameOf } from "../standard/standard.js";
import type { AnySchema, Codec, Either, Received, Sent } from "../types.js";
import { codecOf } from "./codec.js";

/** How to recognise a converted value. */
export interface XmapOptions {
  /** Tells the converted type from others. Give it when the codec is a member of a union. */
  readonly is?: (value: unknown) => boolean;
}

/** The same wire form as another type: `decode` goes to the type and `encode` comes back. */
export function xmap<C extends AnySchema, B>(
  codec: C,
  decode: (value: Received<C>) => B,
  encode: (value: B) => NoInfer<Sent<C>>,
  options: XmapOptions = {},
): Codec<B, unknown> {
  return converted(codec, false, decode, encode, options);
}

/** As `xmap`, but `decode` may refuse a value, with one message or several on the left. */
export function xmapPartial<C extends AnySchema, B>(
  codec: C,
  decode: (value: Received<C>) => Either<string | readonly string[], B>,
  encode: (value: B) => NoInfer<Sent<C>>,
  options: XmapOptions = {},
): Codec<B, unknown> {
  const decodeOrRefuse = (value: Received<C>): unknown => {
    const result = decode(value);
    if (result._tag === "Right") return result.right;
    const messages = [result.left].flat();
    if (!messages.length) messages.push("the value is not valid");
    return allOf(messages.map((message) => refused(message, value)));
  };
  return converted(codec, true, decodeOrRefuse, encode, options);
}

function converted<B>(
  codec: AnySchema,
  opaque: boolean,
  decode: (value: never) => unknown,
  encode: (value: B) => unknown,
  { is }: XmapOptions,
): Codec<B, unknown> {
  const encodeIfOurs = (value: unknown): unknown => {
    if (is && !is(value)) return unmet(`a value that converts to ${nameOf(codec)}`, value, "type");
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
  // It is given only what the inner shape has accepted.
  const decodeInner = decode as (value: unknown) => unknown;
  return codecOf(nameOf(codec), {
    kind: "conversion",
    inner,
    opaque,
    decode: decodeInner,
    encode: encodeIfOurs,
  });
}
