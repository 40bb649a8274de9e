import { codecOf } from "../codecs/codec.js";
import type { AnyCodec } from "../types.js";
import { childrenOf } from "./inspect.js";
import type { Shape } from "./shape.js";
import { shapeOf } from "./shape-of.js";

const itemShapeOf = (shape: Shape): Shape | undefined =>
  shape.kind === "array" ? shape.item : childrenOf(shape).map(itemShapeOf).find(Boolean);

/** The codec of one item of a list, for a receiver that gets the items one by one. */
export function itemCodecOf(list: AnyCodec): AnyCodec {
  const item = itemShapeOf(shapeOf(list));
  return item ? codecOf(`an item of ${list.name}`, item) : list;
}
