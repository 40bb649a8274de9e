import type { AnyEndpoint, SentValue } from "@endpoints-ts/core";
import type { FailureResponse } from "@endpoints-ts/core/internal";

type ArgumentsOf<Name, R> = [R] extends [FailureResponse]
  ? R["~slots"] extends []
    ? [name: Name]
    : [name: Name, value: SentValue<R["~slots"]>]
  : never;

// Not a mapping over `keyof F` alone, which would take each member of a union on its own.
type FailArguments<F> = { [Name in keyof F & string]: ArgumentsOf<Name, F[Name]> }[keyof F &
  string];

/**
 * The type of `context.fail`, for a record of failures. It throws, and the caller gets the failure.
 *
 * @example
 * const failures = { denied: forbidden(json(Reason)) };
 * guard(({ fail }: { fail: Fail<typeof failures> }, next) => (isOpen() ? next() : fail("denied", why)));
 */
export type Fail<F> = (...args: FailArguments<F>) => never;

/** What a context gains where there are failures. Without any it stays as it is, to fake in tests. */
export type WithFail<F> = [keyof F] extends [never] ? unknown : FailContext<F>;

/** The part of a context that declared failures add. */
export interface FailContext<F> {
  /** Throws one of the declared failures, by its name. Write `return fail(…)` or `?? fail(…)`. */
  readonly fail: Fail<F>;
}

/** Every endpoint of an API, as a union. */
type EndpointsOf<A> = A extends AnyEndpoint
  ? A
  : string extends keyof A
    ? never
    : { [K in keyof A]: EndpointsOf<A[K]> }[keyof A];

type FailuresBehind<E, Name> = E extends AnyEndpoint
  ? Extract<E["~auth"], { readonly "~scheme": { name: Name } }> extends never
    ? never
    : E["~failures"]
  : never;

/** The failures of each endpoint that takes a scheme, as a union, whose keys are the shared ones. */
export type SharedFailures<A, SchemeName> = FailuresBehind<EndpointsOf<A>, SchemeName>;

/** The failures of all the endpoints of an API together. */
export type AllFailures<A> = Merged<Declared<EndpointsOf<A>>>;

type Declared<E> = E extends AnyEndpoint
  ? unknown extends E["~failures"]
    ? never
    : E["~failures"]
  : never;

type Merged<F> = {
  [Name in F extends unknown ? keyof F : never]: F extends Record<Name, infer R> ? R : never;
};
