import { type Part, pathOf, type SegmentPart } from "@endpoints-ts/core/interpreter";
import type { Exchange } from "../host/exchange.js";

export function decodeSegment(raw: string): string | undefined {
  try {
    return decodeURIComponent(raw);
  } catch {
    return undefined;
  }
}

const piecesOf = (path: string): string[] => path.split("/").filter(Boolean);
const sizeOf = (text: string): number => new TextEncoder().encode(text).length;

/**
 * Finds a segment's value as it was sent, since routers decode it, and then `a%2Cb` looks like
 * `a,b`. It counts from the end of the path, which no mount prefix moves.
 */
export function rawSegmentFinder(
  part: SegmentPart,
  parts: readonly Part[],
): (exchange: Exchange, decoded: string) => string {
  const path = pathOf(parts);
  const later = path.slice(path.indexOf(part) + 1);
  const hasRest = later.at(-1)?.kind === "remainingSegments";
  const fixed = later.filter((one) => (one.kind === "literal" ? one.text : one.kind === "segment"));
  const [before, after] = [sizeOf(part.prefix), sizeOf(part.suffix)];
  return ({ url, segments }, decoded) => {
    if (!url.includes("%")) return decoded;
    const rest = hasRest ? piecesOf(segments.at(-1) ?? "") : [];
    const piece = piecesOf(url.split(/[?#]/, 1)[0] ?? "").at(-1 - fixed.length - rest.length);
    const bytes = piece?.match(/%[\da-f]{2}|./gis) ?? [];
    const raw = bytes.slice(before, bytes.length - after).join("");
    // A host may have rewritten the path, and then every delimiter in the value counts as one.
    return decodeSegment(raw) === decoded ? raw : encodeURI(decoded);
  };
}
