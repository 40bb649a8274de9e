import type { StandardSchema, TwoViewSchema } from "../../types.js";
import { asCodec } from "../standard.js";
import { supportEveryLibrary } from "./every-library.js";

/**
 * A zod, valibot or ArkType schema as a codec. The sender gives the schema's input, and the
 * receiver gets its output. A bare schema means the same, but io-ts's own combinators need this.
 */
export function standard<Input, Output>(
  schema: StandardSchema<Input, Output>,
): TwoViewSchema<Output, Input> {
  supportEveryLibrary();
  // The types of a schema and of its codec have the same two views.
  return asCodec(schema) as TwoViewSchema<Output, Input>;
}
