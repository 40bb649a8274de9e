import type { StandardSchema, TwoViewCodec } from "../../types.js";
import { asCodec } from "../standard.js";
import { supportEveryLibrary } from "./every-library.js";

/**
 * A zod, valibot or ArkType schema as a codec. The sender gives the schema's input, and the
 * receiver gets its output. A bare schema means the same. A page that uses any such schema
 * needs one call of this, which brings the code that reads them all.
 */
export function standard<Input, Output>(
  schema: StandardSchema<Input, Output>,
): TwoViewCodec<Output, Input> {
  supportEveryLibrary();
  // The types of a schema and of its codec have the same two views.
  return asCodec(schema) as TwoViewCodec<Output, Input>;
}
