import { FAILURE_HEADER } from "@endpoints-ts/core/interpreter";
import type { Cursor } from "./cursor.js";
import { listedValues } from "./keywords.js";
import { headersOf } from "./operations.js";

/**
 * The failures that a response of one of our own documents stands for, by name. Where several
 * answers share its status, `x-failures` has the content and headers of each.
 */
export function failuresOf(response: Cursor): Map<string, Cursor> {
  const header = headersOf(response).find(({ name }) => name.toLowerCase() === FAILURE_HEADER);
  const names = (header && listedValues([header.schema]))?.map(String) ?? [];
  const own = response.at("x-failures");
  return new Map(names.map((name) => [name, own.has(name) ? own.at(name) : response]));
}
