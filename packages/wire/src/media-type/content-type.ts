import { type BodyCode, codeOf } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";

/** A `Content-Type`, as far as choosing and decoding a body needs it. */
export interface MediaType {
  /** `type/subtype`, in lower case. */
  readonly essence: string;
  readonly charset: string | undefined;
}

const JSON_TYPE: MediaType = { essence: "application/json", charset: undefined };

/** Senders repeat the header, and put a comma or a space where a semicolon belongs. */
const ESSENCE = /^\s*([^\s;,]+)(?:\s*,\s*\1)*(?:\s*(?:;|$)|[\s,]+[\w-]+\s*=)/;

export function parseMediaType(text: string): MediaType {
  if (text === "application/json" || text === "application/json; charset=utf-8") return JSON_TYPE;
  // Other parameters' quoted values go first, so that nothing inside one can pass for a charset.
  const lower = text
    .toLowerCase()
    .replace(/([;,\s]charset\s*=\s*)?"((?:[^"\\]|\\.)*)"?/g, (_, key, value) =>
      key ? key + value : "",
    );
  const essence = ESSENCE.exec(lower)?.[1] ?? lower.replace(/;.*/s, "").trim();
  return { essence, charset: /[;,\s]charset\s*=\s*'?([^;,'\s]+)/.exec(lower)?.[1] };
}

/** Whether a media type is, or falls in, a range such as `image/*`. */
export function inRange(range: string, essence: string): boolean {
  return (
    range === essence ||
    range === "*/*" ||
    (range.endsWith("/*") && essence.startsWith(range.slice(0, -1)))
  );
}

function isEquivalentMediaType(format: EntityFormat, essence: string): boolean | undefined {
  if (format.kind === "json") return /^application\/(.+\+)?json$/.test(essence);
  return format.kind === "stream" && codeOf<BodyCode>(format).alsoReads?.(format, essence);
}

/** Finds the candidates that can read a media type: those that name it, or else those that fit. */
export function mediaTypeMatcher<Candidate extends { readonly format: EntityFormat }>(
  candidates: readonly Candidate[],
): (essence: string) => readonly Candidate[] {
  const declared = candidates.map(({ format }) => parseMediaType(format.mediaType).essence);
  const exact = new Map(
    declared.map((essence) => [essence, candidates.filter((_, at) => declared[at] === essence)]),
  );
  exact.delete("");
  return (essence) =>
    exact.get(essence) ??
    candidates.filter(
      ({ format }, at) =>
        format.mediaType &&
        (inRange(declared[at] as string, essence) || isEquivalentMediaType(format, essence)),
    );
}
