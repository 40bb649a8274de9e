import type { Codec } from "@endpoints-ts/schema";
import { headerCodec, unsendable } from "./header-codec.js";

/** One language range of `Accept-Language`. */
export interface LanguageRange {
  /** A language tag such as `en-GB`, or `*` for any other. */
  readonly language: string;
  /** From 0, which refuses the language, to 1, the default. At most three decimals. */
  readonly quality?: number;
}

const RANGE =
  /^(\*|[a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:[ \t]*;[ \t]*q=(0(?:\.\d{0,3})?|1(?:\.0{0,3})?))?$/i;

function parseRange(text: string): LanguageRange | undefined {
  const [, language, quality] = RANGE.exec(text.trim()) ?? [];
  if (language === undefined) return undefined;
  return quality === undefined ? { language } : { language, quality: Number(quality) };
}

function printRange({ language, quality }: LanguageRange): string {
  const text = quality === undefined ? language : `${language};q=${quality}`;
  return parseRange(text)?.language === language
    ? text
    : unsendable(
        `${JSON.stringify(text)} is not a language tag with a quality from 0 to 1 in thousandths`,
      );
}

/** `Accept-Language`, in the order written. A malformed range is skipped, and fails no request. */
export function acceptLanguage(): Codec<readonly LanguageRange[], unknown> {
  return headerCodec<readonly LanguageRange[]>({
    expected: "languages",
    example: "fr-CH, en;q=0.8",
    parse: (text) => text.split(",").flatMap((item) => parseRange(item) ?? []),
    print: (ranges) => ranges.map(printRange).join(", "),
  });
}

/** How closely a range matches a tag: 0 is not at all. A range that covers the tag beats a relative. */
function closeness(range: string, tag: string): number {
  if (range === "*") return 1;
  if (`${tag}-`.startsWith(`${range}-`)) return 2 + range.length;
  return range.startsWith(`${tag}-`) ? 2 : 0;
}

/**
 * The offered language that the caller likes best, or `undefined` if it asks for none of them.
 * `en` asks for `en-GB` too, and `en-GB` falls back to `en`. With no ranges, the first is chosen.
 */
export function preferredLanguage<const Language extends string>(
  ranges: readonly LanguageRange[] | undefined,
  offered: readonly Language[],
): Language | undefined {
  if (!ranges?.length) return offered[0];
  const ranked = offered.flatMap((offer) => {
    const [closest] = ranges
      .map(({ language, quality = 1 }, order) => {
        const fit = closeness(language.toLowerCase(), offer.toLowerCase());
        return { offer, quality, order, fit, isExact: fit === 2 + offer.length };
      })
      // To refuse `en-GB` is not to refuse `en`.
      .filter(({ fit, quality }) => fit > 0 && !(fit === 2 && quality === 0))
      .sort((a, b) => b.fit - a.fit || b.quality - a.quality);
    return closest?.quality ? closest : [];
  });
  ranked.sort((a, b) => b.quality - a.quality || a.order - b.order || +b.isExact - +a.isExact);
  return ranked[0]?.offer;
}
