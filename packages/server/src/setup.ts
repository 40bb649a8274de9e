import type { AnyEndpoint, Scheme, ScopedScheme } from "@endpoints-ts/core";
import type { Operation, SchemesOf } from "@endpoints-ts/core/interpreter";
import type { Context } from "./context.js";
import type { AllFailures, SharedFailures, WithFail } from "./fail.js";
import type { Guards } from "./guard.js";
import type { ServerLimits } from "./limits.js";
import type { AnyMiddleware } from "./middleware.js";
import type { SignedRequest } from "./pipeline/signed-request.js";

export type Rejected = undefined | null | false | "";

/** Turns a credential into a principal. `undefined` answers 401; throw a `Refusal` for 403. */
export type Verifier<Credential, Principal = unknown, Failures = unknown> = (
  credential: Credential,
  context: Context<undefined> & WithFail<Failures>,
) => Principal | Rejected | Promise<Principal | Rejected>;

export type NameOf<Schemes> = Schemes extends Scheme<infer Name, unknown> ? Name : never;

type CredentialOf<S> = S extends { readonly "~signature": true }
  ? SignedRequest
  : S extends Scheme<string, infer Credential>
    ? Credential
    : never;

type VerifiersOf<Schemes, A> = {
  readonly [S in Schemes as NameOf<S>]: Verifier<
    CredentialOf<S>,
    S extends ScopedScheme<string, never> ? { readonly scopes: readonly string[] } : unknown,
    SharedFailures<A, NameOf<S>>
  >;
};

/** One verifier for each scheme of an API, by the scheme's name. */
export type Verifiers<A> = VerifiersOf<SchemesOf<A>, A>;

declare const pending: unique symbol;

/**
 * Verifiers whose types are not known yet. The compiler checks a call once before it reads inline
 * functions, and no guard may find its principal missing then.
 */
export type PendingVerifiers<A> = Verifiers<A> & { readonly [pending]?: true };

/** `never`, which meets every need, while the verifiers are pending. */
export type UnlessPending<V, Principal> = typeof pending extends keyof V ? never : Principal;

/** A response that the endpoint declares, chosen by its status as in `oneOf`. */
export interface DeclaredResponse {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: unknown;
}

/** What runs around the groups, or single endpoints, of an API, inside what runs around it all. */
export type GroupSetups<A> = {
  readonly [K in keyof A]?: {
    readonly middleware?: readonly AnyMiddleware[];
    readonly guards?: Guards;
    readonly groups?: A[K] extends AnyEndpoint ? never : GroupSetups<A[K]>;
  };
};

/** How a service runs. To write it in a file of its own, use `defineSetup`. */
export interface Setup<A, V = Verifiers<A>, M = AnyMiddleware, G = GroupSetups<A>, Gs = Guards> {
  /** One for each scheme of the API, by its name. What one returns is `context.principal`. */
  readonly verifiers?: V;
  /** Runs around every call, the first outermost. */
  readonly middleware?: readonly M[];
  /** Run in their order, after credentials and the path are checked and before the body is read. */
  readonly guards?: Gs;
  /** Middleware and guards for parts of the API, by their keys: `{ admin: { guards: [adminOnly] } }`. */
  readonly groups?: G;
  /** Maps a thrown error to a response, or calls `fail`. `undefined` leaves its `statusCode`, or 500. */
  readonly onError?: (
    error: unknown,
    context: Context & WithFail<AllFailures<A>>,
  ) => DeclaredResponse | undefined | Promise<DeclaredResponse | undefined>;
  /** Milliseconds that a handler has. Then `context.signal` fires and the answer is 503. */
  readonly deadline?: number | ((operation: Operation) => number | undefined);
  readonly limits?: ServerLimits;
  /** Puts the message of an unexpected error into its 500. For development. */
  readonly exposeErrors?: boolean;
}

/** What a setup or one of its groups runs around its endpoints, as the pipeline reads it. */
export interface AnyGroupSetup {
  readonly middleware?: readonly AnyMiddleware[];
  readonly guards?: readonly AnyMiddleware[];
  readonly groups?: Readonly<Record<string, AnyGroupSetup | undefined>>;
}

/** A setup as the pipeline reads it. */
export interface AnySetup
  extends AnyGroupSetup,
    Omit<Setup<unknown>, "verifiers" | keyof AnyGroupSetup> {
  readonly verifiers?: Readonly<Record<string, Verifier<unknown> | undefined>>;
}
