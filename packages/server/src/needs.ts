import type { Context } from "./context.js";
import type { Middleware, MiddlewareContext } from "./middleware.js";

/** Stands in a handler's place while a guard or middleware needs what its endpoint does not have. */
export interface MissingFromContext<Needs> {
  readonly "a guard or middleware of this endpoint needs this, and nothing before it gives it": Needs;
}

/** What only each endpoint can give. */
type PerEndpoint = "principal" | "params" | "fail";

/** The fields of `Needs` that `Given` does not have, or has with another type. */
export type Unmet<Needs, Given> = {
  [K in keyof Needs as Given extends Pick<Needs, K> ? never : K]: Needs[K];
};

type NeedsOf<G> = G extends { readonly "~guard": { readonly needs: infer N } } ? N : Context;

type AddedBy<G> = G extends { readonly "~guard": { readonly values: infer V } }
  ? V
  : G extends Middleware<infer V>
    ? V
    : unknown;

/** What one guard asks of the endpoint. A need that nothing meets stays in, and fails there. */
type Asked<Needs, Values> = {
  [K in keyof Needs as K extends Exclude<PerEndpoint, keyof Values>
    ? K
    : K extends keyof (MiddlewareContext & Values)
      ? MiddlewareContext & Values extends Pick<Needs, K>
        ? never
        : K
      : object extends Pick<Needs, K>
        ? never
        : K]: Needs[K];
};

type Together<Functions> = [Functions] extends [(all: infer All) => void] ? All : never;

/**
 * Runs guards over the values of middleware: what they leave to each endpoint, and all the values.
 * Where their order is not known, as in an array that is no tuple, none may rely on another.
 */
export type Guarded<Guards, Values, Needs> = Guards extends readonly [infer First, ...infer Rest]
  ? Guarded<Rest, Values & AddedBy<First>, Needs & Asked<NeedsOf<First>, Values>>
  : Guards extends readonly never[]
    ? { values: Values; needs: Needs }
    : Guards extends readonly (infer G)[]
      ? {
          values: Values & Together<G extends unknown ? (values: AddedBy<G>) => void : never>;
          needs: Needs &
            Together<G extends unknown ? (needs: Asked<NeedsOf<G>, Values>) => void : never>;
        }
      : never;

/** The `fail` that some middleware needs, together. */
export type FailNeeds<M> = Together<
  M extends { readonly "~fail": infer Needs } ? (needs: Needs) => void : never
>;
