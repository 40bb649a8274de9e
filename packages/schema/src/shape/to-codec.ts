import { codecOf } from "../codecs/codec.js";
import type { AnyCodec } from "../types.js";
import type { Shape } from "./shape.js";

/** A codec that behaves as a shape, so that a part of a codec can decode and encode by itself. */
export function toCodec(shape: Shape): AnyCodec {
  return codecOf(shape.kind, shape);
}
