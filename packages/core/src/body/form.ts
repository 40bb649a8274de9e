import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import { formCode } from "./code/form.js";
import { describeFields, type Entity } from "./entity.js";

/** A URL-encoded form. Its fields are read as query parameters are. */
export function form<F extends FieldsInput>(
  fields: F,
  options?: EntityOptions,
): Entity<[body: FieldsSlot<F>]> {
  const mediaType = "application/x-www-form-urlencoded";
  return describeFields(fields, (codecs) =>
    withCode(formCode, { mediaType, ...options, kind: "form", fields: codecs }),
  );
}
