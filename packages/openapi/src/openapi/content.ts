import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { anyOf, hasOnly, respell, type Schema, unlessEmpty } from "@endpoints-ts/schema/documents";
import type { oas32 } from "openapi3-ts";
import { groupBy } from "../group-by.js";
import { type Media, mediaOf } from "../media.js";
import { type Context, since32 } from "./context.js";

/** One way to write a body, with what is said of it. */
export interface Offer extends Media {
  readonly mediaType: string;
}

export function offersOf(formats: readonly EntityFormat[], { site, failures }: Context): Offer[] {
  return formats
    .filter(({ mediaType }) => mediaType !== "")
    .map((format) => ({ mediaType: format.mediaType, ...mediaOf(format, site, failures) }));
}

function covers(range: string, mediaType: string): boolean {
  if (range === "*/*" || range === mediaType) return true;
  return range.endsWith("/*") && mediaType.startsWith(range.slice(0, -1));
}

function mergedExamples(offers: readonly Offer[]): oas32.ExamplesObject | undefined {
  const all = offers.flatMap(({ examples }) => Object.entries(examples ?? {}));
  const numbered = [...groupBy(all, ([name]) => name).values()].flatMap((namesakes) =>
    namesakes.map(([name, example], at) => [at === 0 ? name : `${name} ${at + 1}`, example]),
  );
  return unlessEmpty(Object.fromEntries(numbered));
}

function mediaTypeObject(offers: readonly Offer[], context: Context): oas32.MediaTypeObject {
  const union = (schemas: (Schema | undefined)[]): Schema | undefined => {
    const schema = anyOf(schemas.map((one) => one ?? {}));
    return hasOnly(schema, "") ? undefined : respell(schema, context.site.dialect);
  };
  const isStream = offers.every(({ itemSchema }) => itemSchema);
  // Before OpenAPI 3.2 there is no `itemSchema`, so a stream is documented as one string.
  const whole = isStream && context.version !== "3.2" ? { type: "string" as const } : undefined;
  return {
    schema: union(offers.map(({ schema }) => schema)) ?? (isStream ? whole : {}),
    [since32(context, "itemSchema")]: union(offers.map(({ itemSchema }) => itemSchema)),
    encoding: unlessEmpty(Object.assign({}, ...offers.map(({ encoding }) => encoding))),
    examples: mergedExamples(offers),
  };
}

/** Readers go by the most specific media type alone, so each takes in the ranges that cover it. */
export function contentOf(offers: readonly Offer[], context: Context): oas32.ContentObject {
  const entries = [...new Set(offers.map(({ mediaType }) => mediaType))].map((mediaType) => {
    const covering = offers.filter((offer) => covers(offer.mediaType, mediaType));
    return [mediaType, mediaTypeObject(covering, context)];
  });
  return Object.fromEntries(entries);
}
