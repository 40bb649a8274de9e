import { parseWeightedList } from "@endpoints-ts/core/internal";
import { inRange, parseMediaType } from "./content-type.js";

interface Preference {
  readonly range: string;
  readonly quality: number;
}

function parseAccept(accept: string): Preference[] {
  return parseWeightedList(accept)
    .map(({ value, quality }) => ({ range: value === "*" ? "*/*" : value, quality }))
    .filter(({ range }) => range.includes("/"));
}

const specificity = (range: string): number => (range === "*/*" ? 0 : range.endsWith("/*") ? 1 : 2);

/**
 * Chooses among media types by an `Accept` header. The most specific range gives a type its
 * quality; among equals, a type that was named beats one that a range let in, then the first wins.
 */
export function acceptNegotiator(
  accept: string | undefined,
): (offers: readonly string[]) => string | undefined {
  const preferences = parseAccept(accept ?? "").sort(
    (a, b) => specificity(b.range) - specificity(a.range),
  );
  return (offers) => {
    if (preferences.length === 0) return offers[0];
    const ranked = offers.flatMap((offer) => {
      const { essence } = parseMediaType(offer);
      const match = preferences.find(
        ({ range }) => inRange(range, essence) || inRange(essence, range),
      );
      return match?.quality ? { offer, ...match } : [];
    });
    ranked.sort((a, b) => b.quality - a.quality || specificity(b.range) - specificity(a.range));
    return ranked[0]?.offer;
  };
}
