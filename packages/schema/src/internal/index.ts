import { supportEveryLibraryOutsidePages } from "../standard/libraries/every-library.js";

export { codecOf } from "../codecs/codec.js";
export {
  defaultLimits,
  type Engine,
  type EngineLimits,
  Invalid,
  type Problem,
} from "../engine/engine.js";
export { plainEngine } from "../engine/plain.js";
export { salvagingEngine } from "../engine/salvage.js";
export { stringifyJson } from "../engine/stringify.js";
export { echo, formatPath, limitQuoting } from "../engine/text.js";
export { collectSecrets, noteSecret } from "../secrets/collect.js";
export { loadFullMasker } from "../secrets/full-masker.js";
export { type Mask, masking } from "../secrets/masking.js";
export { itemCodecOf } from "../shape/item-codec.js";
export { type Outline, outlineOf, type WireType } from "../shape/outline.js";
export { scalarReader, scalarText, withOffsetSign } from "../shape/scalar.js";
export { maxBytesOf, ownJsonSchemaOf } from "../standard/details/details.js";
export { schemaFaults } from "../standard/faults.js";
export { supportEveryLibrary } from "../standard/libraries/every-library.js";
export { asCodec } from "../standard/standard.js";
export { propsOf as fieldsOf } from "../standard/support.js";
export { bracketStyle } from "../styles/brackets.js";
export type { Pair, Parameter, Sibling, StyleCode } from "../styles/style.js";
export { absentValue } from "../styles/to-json.js";

// Marked as pure so that bundlers drop it: a bundle carries this code only if it asks for it.
/* @__PURE__ */ supportEveryLibraryOutsidePages();
