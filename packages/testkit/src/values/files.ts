import type { FileShape } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { word } from "./plausible.js";

const EXAMPLE_TYPES: Readonly<Record<string, string>> = {
  "image/*": "image/png",
  "text/*": "text/plain",
  "audio/*": "audio/mpeg",
  "video/*": "video/mp4",
};

/** One media type of a range such as `image/*`. */
const concrete = (mediaType: string): string =>
  mediaType.includes("*") ? (EXAMPLE_TYPES[mediaType] ?? "application/octet-stream") : mediaType;

/** Small files of an allowed type. Their content is noise. */
export function files(
  { maxBytes = 64, mediaTypes }: FileShape,
  plausible: boolean,
): Arbitrary<File> {
  const types = (mediaTypes?.length ? mediaTypes : ["*/*"]).map(concrete);
  const ending = plausible ? fc.constant(".bin") : fc.constantFrom("", ".bin", " é (1).tar.gz");
  const content = fc.uint8Array({ maxLength: Math.min(maxBytes, 64) });
  return fc
    .tuple(content, word(), ending, fc.constantFrom(...types))
    .map(([bytes, stem, end, type]) => new File([bytes], stem + end, { type, lastModified: 0 }));
}
