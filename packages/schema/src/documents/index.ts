// Writes shapes as JSON Schema, for OpenAPI and AsyncAPI documents.

export { keyGiver } from "./components.js";
export { schemaOf } from "./from-shape.js";
export { coreOf, withoutNull } from "./peel.js";
export { respell } from "./respell.js";
export {
  anyOf,
  asSchema,
  binary,
  compact,
  distinct,
  hasOnly,
  isWritable,
  jsonText,
  mapValues,
  type Schema,
} from "./schema.js";
export {
  componentSchemas,
  inField,
  inItem,
  inPart,
  nameOf,
  type Site,
  startDocument,
  unlessEmpty,
} from "./site.js";
