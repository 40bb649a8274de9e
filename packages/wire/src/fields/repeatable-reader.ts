import type { AnyCodec } from "@endpoints-ts/schema";
import { outlineOf } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report } from "../errors/issues.js";
import { type FieldReader, fieldReader } from "./reader.js";

/** The plus of a time's offset arrives as a space if it was not escaped. Nothing else can be meant. */
const withPlus = (item: unknown): unknown =>
  typeof item === "string" ? item.replace(/(:[\d.]+) (?=\d\d:\d\d(,|$))/g, "$1+") : item;

/** Reads a field of a query, a form or an upload, where a name may come more than once. */
export function repeatableReader(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
): FieldReader {
  const read = fieldReader(codec, location, config);
  const { list, format } = outlineOf(codec);
  return (given, issues) => {
    if (!list && given && given.length > 1 && given.some((other) => other !== given[0])) {
      return report(issues, location, "repeated", `expected one value, got ${given.length}`);
    }
    return read(format === "date-time" ? given?.map(withPlus) : given, issues);
  };
}
