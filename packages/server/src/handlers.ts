import type { AnyEndpoint, ReceivedSlots, SentValue } from "@endpoints-ts/core";
import type { AnyNamed, NamedIn, ParamsSlot } from "@endpoints-ts/core/internal";
import type { Either } from "@endpoints-ts/schema";
import type { Context } from "./context.js";
import type { WithFail } from "./fail.js";
import type { ValuesOf } from "./middleware.js";
import type { FailNeeds, Guarded, MissingFromContext, Unmet } from "./needs.js";
import type { NameOf, Rejected, UnlessPending } from "./setup.js";
import type { GuardsIn, MiddlewareIn, SetupAround, SetupAt, VerifiersIn } from "./setup-at.js";

/** What a handler returns. A function is run, and its `Left` is handled as a thrown error. */
export type Answer<Value> = Value | Promise<Value> | (() => Promise<Either<unknown, Value>>);

/** Stands in a handler's place while the setup lacks a verifier for one of its schemes. */
export interface MissingVerifier<SchemeName> {
  readonly "add a verifier for this scheme: implement(api, { verifiers }, handlers)": SchemeName;
}

type Verified<Verifier> = Verifier extends (...args: never) => infer Result
  ? Exclude<Awaited<Result>, Rejected>
  : never;

type VerifiedByName<Names, V> = { readonly [Name in Names & keyof V]: Verified<V[Name]> };

type PrincipalOf<Schemes, V> = Schemes extends { readonly "~allOf": infer Names }
  ? VerifiedByName<Names, V>
  : Schemes extends { readonly "~scheme": { name: keyof V } }
    ? Verified<V[Schemes["~scheme"]["name"]]>
    : undefined;

/** The part of a context that named segments add. */
export interface ParamsContext<Params> {
  /** The named segments of the path, decoded. */
  readonly params: Params;
}

/** What an endpoint itself puts into a context. */
type OwnContext<Principal, Named extends AnyNamed, Failures> = Context<Principal> &
  ([Named] extends [never] ? unknown : ParamsContext<ParamsSlot<Named>["~received"]>) &
  WithFail<Failures>;

/** A handler's context, or what is missing from it. Values of middleware win over our own names. */
type ContextOf<Own, C> = C extends { values: infer Values; needs: infer Needs }
  ? [Own] extends [Needs]
    ? (keyof Own & keyof Values & ("params" | "fail") extends never
        ? Own
        : Omit<Own, keyof Values>) &
        Values
    : MissingFromContext<{ [K in keyof Unmet<Needs, Own>]: Unmet<Needs, Own>[K] }>
  : never;

type Chain<S> = Guarded<GuardsIn<S>, ValuesOf<MiddlewareIn<S>>, FailNeeds<MiddlewareIn<S>>>;

type ContextIn<Schemes, Named extends AnyNamed, Failures, S> = [Schemes] extends [never]
  ? ContextOf<OwnContext<undefined, Named, Failures>, Chain<S>>
  : NameOf<Schemes> extends keyof VerifiersIn<S>
    ? ContextOf<
        OwnContext<
          UnlessPending<VerifiersIn<S>, PrincipalOf<Schemes, VerifiersIn<S>>>,
          Named,
          Failures
        >,
        Chain<S>
      >
    : MissingVerifier<Exclude<NameOf<Schemes>, keyof VerifiersIn<S>>>;

type HandlerWith<E extends AnyEndpoint, C> = "signal" extends keyof C
  ? (...args: [...ReceivedSlots<E["~in"]>, context: C]) => Answer<SentValue<E["~out"]>>
  : C;

type HandlerIn<E extends AnyEndpoint, S> = HandlerWith<
  E,
  ContextIn<E["~auth"], NamedIn<E["~in"]>, E["~failures"], S>
>;

type HandlersIn<A, S> = A extends AnyEndpoint
  ? HandlerIn<A, S>
  : { readonly [K in keyof A]: HandlersIn<A[K], SetupAt<S, K>> };

/**
 * The handler of an endpoint. Give `typeof setup` as well where there is one.
 *
 * @example
 * export const show: Handler<typeof api.books.show, typeof setup> = ({ id }) => shelf.find(id);
 */
export type Handler<E extends AnyEndpoint, S = unknown> = HandlerIn<E, SetupAround<S, E>>;

/**
 * The handlers of an API, or of a part of one, in its own shape. A part sees the middleware and
 * guards of its groups if the setup is from `defineSetup`.
 *
 * @example
 * export const admin: Handlers<typeof api.admin, typeof setup> = { … };
 */
export type Handlers<A, S = unknown> = HandlersIn<A, SetupAround<S, A>>;
