export type { Option } from "fp-ts/lib/Option.js";
export { nullable, option, optional, withDefault } from "./codecs/absence.js";
export { type Annotations, annotate, unnamed, withWire } from "./codecs/annotate.js";
export {
  array,
  commaSeparated,
  type Dictionary,
  type KeyCodec,
  map,
  record,
  tuple,
} from "./codecs/collections.js";
export { opaqueCursor } from "./codecs/cursor.js";
export {
  covering,
  extend,
  type HasFields,
  type OptionalProps,
  omit,
  partial,
  pick,
} from "./codecs/derived.js";
export { type FileCodec, type FileConstraints, file } from "./codecs/file.js";
export { base64, bigint, email, url, uuid } from "./codecs/formats.js";
export { type Int64Constraints, int64 } from "./codecs/int64.js";
export { boolean, int, number } from "./codecs/numbers.js";
export { object } from "./codecs/objects.js";
export { string } from "./codecs/strings.js";
export { bracketed, type StyleOptions, styled } from "./codecs/styled.js";
export { date, dateTime, duration, localDateTime } from "./codecs/time.js";
export {
  enumeration,
  lazy,
  openEnumeration,
  type SentByAny,
  taggedUnion,
  union,
} from "./codecs/unions.js";
export { type XmapOptions, xmap, xmapPartial } from "./codecs/xmap.js";
export type * from "./constraints.js";
export { withJsonSchema } from "./documents/standalone.js";
export * from "./internal/unbundled.js";
export { standard } from "./standard/libraries/standard.js";
export { twoWay } from "./standard/two-way.js";
export type * from "./types.js";
