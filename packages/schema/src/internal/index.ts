export { optionShape } from "../codecs/absence.js";
export { codecOf, plainCodecOf } from "../codecs/codec.js";
export { arrayCheck, mapShape } from "../codecs/collections.js";
export { rereadExactly } from "../codecs/exact-json.js";
export { type FileConstraints, fileCheck } from "../codecs/file.js";
export { base64Shape, bigintShape, emailShape, urlShape, uuidShape } from "../codecs/formats.js";
export { type Int64Constraints, int64Shape } from "../codecs/int64.js";
export { numberCheck } from "../codecs/numbers.js";
export { stringCheck } from "../codecs/strings.js";
export { dateShape, dateTimeShape, durationShape, localDateTimeShape } from "../codecs/time.js";
export { accepted as ACCEPTED, merge as mergeResults, rankOf } from "../engine/choices.js";
export {
  defaultLimits,
  type Engine,
  type EngineLimits,
  Invalid,
  type Problem,
} from "../engine/engine.js";
export { plainEngine } from "../engine/plain.js";
export {
  allOf,
  type Branch,
  below,
  ProblemTree,
  report as reportProblems,
  scoped,
  unmet,
} from "../engine/problem-tree.js";
export { hasTag, isBlob, isBytes, isDate, isReadable } from "../engine/realms.js";
export { isObject, isRecord, readField, readPart, writeField } from "../engine/run.js";
export { salvagingEngine } from "../engine/salvage.js";
export { stringifyJson } from "../engine/stringify.js";
export { echo, formatPath, limitQuoting } from "../engine/text.js";
export { ROUNDED } from "../engine/walk.js";
export { collectSecrets, noteSecret } from "../secrets/collect.js";
export { loadFullMasker } from "../secrets/full-masker.js";
export { type Mask, masking } from "../secrets/masking.js";
export { itemCodecOf } from "../shape/item-codec.js";
export { type Outline, outlineOf, type WireType } from "../shape/outline.js";
export { scalarReader, scalarText, withOffsetSign } from "../shape/scalar.js";
export { maxBytesOf, ownJsonSchemaOf } from "../standard/details/details.js";
export { asksForOtherKeys, schemaFaults } from "../standard/faults.js";
export { presentFields } from "../standard/fields-mapping.js";
export { supportEveryLibrary } from "../standard/libraries/every-library.js";
export { asCodec } from "../standard/standard.js";
export { splitFields } from "../standard/support.js";
export { bracketStyle } from "../styles/brackets.js";
export type { Pair, Parameter, Sibling, StyleCode } from "../styles/style.js";
export { tableStyle } from "../styles/table.js";
export { absentValue } from "../styles/to-json.js";

export * from "./unbundled.js";
