import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import type { Fields, FieldsSlot } from "../model/fields.js";
import { formCode } from "./code/form.js";
import { describeEntity, type Entity } from "./entity.js";

/** A URL-encoded form. Its fields are read as query parameters are. */
export function form<F extends Fields>(
  fields: F,
  options?: EntityOptions,
): Entity<[body: FieldsSlot<F>]> {
  const mediaType = "application/x-www-form-urlencoded";
  return describeEntity(withCode(formCode, { mediaType, ...options, kind: "form", fields }));
}
