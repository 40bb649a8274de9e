import type { AnyCodec } from "@endpoints-ts/schema";
import { outlineOf, withOffsetSign } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report } from "../errors/issues.js";
import { type FieldReader, fieldReader } from "./reader.js";

const withPlus = (item: unknown): unknown =>
  Array.isArray(item) ? item.map(withPlus) : typeof item === "string" ? withOffsetSign(item) : item;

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
