import type { Scheme, ScopedScheme } from "@endpoints-ts/core";
import type { Operation, SchemesOf } from "@endpoints-ts/core/interpreter";
import type { Context } from "./context.js";
import type { ServerLimits } from "./limits.js";
import type { Middleware } from "./middleware.js";

export type Rejected = undefined | null | false;

/** Turns a credential into a principal. `undefined` answers 401; throw a `Refusal` for 403. */
export type Verifier<Credential, Principal = unknown> = (
  credential: Credential,
  context: Context<undefined>,
) => Principal | Rejected | Promise<Principal | Rejected>;

export type NameOf<Schemes> = Schemes extends Scheme<infer Name, unknown> ? Name : never;

type VerifiersOf<Schemes> = {
  readonly [S in Schemes as NameOf<S>]: Verifier<
    S extends Scheme<string, infer Credential> ? Credential : never,
    S extends ScopedScheme<string, never> ? { readonly scopes: readonly string[] } : unknown
  >;
};

/** One verifier for each scheme of an API, by the scheme's name. */
export type Verifiers<A> = VerifiersOf<SchemesOf<A>>;

/** A response that the endpoint declares, chosen by its status as in `oneOf`. */
export interface DeclaredResponse {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: unknown;
}

/** How a service runs. Write it in a file of its own with `satisfies Setup<typeof api>`. */
export interface Setup<A> {
  readonly verifiers?: Verifiers<A>;
  /** Runs around every call, the first outermost. */
  readonly middleware?: readonly Middleware[];
  /** Maps a thrown error to a declared response. `undefined` leaves it a 500. */
  readonly onError?: (
    error: unknown,
    context: Context,
  ) => DeclaredResponse | undefined | Promise<DeclaredResponse | undefined>;
  /** Milliseconds that a handler has. Then `context.signal` fires and the answer is 503. */
  readonly deadline?: number | ((operation: Operation) => number | undefined);
  readonly limits?: ServerLimits;
  /** Puts the message of an unexpected error into its 500. For development. */
  readonly exposeErrors?: boolean;
}

/** A setup as the pipeline reads it. */
export interface AnySetup extends Omit<Setup<unknown>, "verifiers"> {
  readonly verifiers?: Readonly<Record<string, Verifier<unknown> | undefined>>;
}
