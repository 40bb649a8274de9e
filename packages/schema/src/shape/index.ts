export type { Problem } from "../engine/engine.js";
export { stringifyJson } from "../engine/stringify.js";
export { isOptional } from "../engine/walk.js";
export { childrenOf, type Discriminator, discriminatorOf } from "./inspect.js";
export { decodeJson, encodeJson } from "./json.js";
export { type Outline, outlineOf, type WireType } from "./outline.js";
export type * from "./shape.js";
export { shapeOf } from "./shape-of.js";
export { toCodec } from "./to-codec.js";
