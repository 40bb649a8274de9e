import type { AnyEndpoint, SentSlots, SentValue } from "@endpoints-ts/core";
import type { AnySchema, Sent } from "@endpoints-ts/schema";
import type { Arbitrary } from "fast-check";
import type { ArbitraryOptions } from "./options.js";
import { requestSamples } from "./samples/parts.js";
import { responseSamples } from "./samples/responses.js";
import type { Sample } from "./samples/sample.js";
import { Source } from "./samples/source.js";
import { codecOf } from "./values/codec.js";

function sent<T>(samples: Arbitrary<Sample>): Arbitrary<T> {
  // The samples follow the description from which the caller takes its type.
  return samples.map((sample) => sample.sent() as T);
}

/**
 * The values that can be sent with a codec. If it finds none that a refinement accepts, it throws.
 *
 * @example
 * fc.assert(fc.property(arbitraryOf(Book), (book) => slugOf(book).length > 0));
 */
export function arbitraryOf<C extends AnySchema>(
  codec: C,
  options: ArbitraryOptions = {},
): Arbitrary<Sent<C>> {
  return sent(new Source(options).samples(codecOf(codec), "json"));
}

/**
 * The arguments of a call to an endpoint. Each can travel in its position, so a segment is never
 * empty and a header holds no line break.
 *
 * @example
 * fc.asyncProperty(requestArbitrary(api.books.add), (args) => client.books.add(...args).then(check))
 */
export function requestArbitrary<E extends AnyEndpoint>(
  endpoint: E,
  options: ArbitraryOptions = {},
): Arbitrary<SentSlots<E["~in"]>> {
  return sent(requestSamples(endpoint.request.parts, new Source(options)));
}

/** What an endpoint's handler may return, over all its declared responses. */
export function responseArbitrary<E extends AnyEndpoint>(
  endpoint: E,
  options: ArbitraryOptions = {},
): Arbitrary<SentValue<E["~out"]>> {
  return sent(responseSamples(endpoint.response.node, new Source(options)));
}
