import type { Context } from "./context.js";
import type { Reply } from "./host/exchange.js";

/** The context of middleware, which runs before credentials are checked. */
export interface MiddlewareContext extends Context {
  /** Checks the credentials now and gives the principal, or throws the 401 or 403. */
  authenticate(): Promise<unknown>;
}

/** The reply that `next` gives, which remembers the values that were passed on. */
export interface Continued<Values> extends Reply {
  /** For the type checker only. Invariant, or a list of middleware would forget the richer ones. */
  readonly "~values": (values: Values) => Values;
}

/** Runs the rest of the call, adding `values` to the context. An error comes back as its reply. */
export type Next = <Values extends object = object>(values?: Values) => Promise<Continued<Values>>;

/** Runs around a call on any host, and adds `Values` to its handler's context. */
export type Middleware<Values = object> = (
  context: MiddlewareContext,
  next: Next,
) => Promise<Continued<Values>>;

/** Any middleware, whatever it adds. */
export type AnyMiddleware = (context: MiddlewareContext, next: Next) => Promise<Reply>;

/** A middleware that throws declared failures, with the `fail` that it needs. */
export interface FailingMiddleware<FailType> {
  /** For the type checker only: absent at run time. */
  readonly "~fail": { readonly fail: FailType };
}

/** Stands in the place of `fail` in a middleware that has not said which failures it throws. */
export interface UndeclaredFail {
  readonly "annotate the context: MiddlewareContext & { fail: Fail<typeof failures> }": never;
}

/**
 * Types a middleware. What it passes to `next` appears in the context of handlers. To throw a
 * failure, annotate `fail` in its context, as a guard does.
 *
 * @example
 * const requestId = middleware((_, next) => next({ requestId: crypto.randomUUID() }));
 */
export function middleware<Values, FailType = UndeclaredFail>(
  run: (
    context: MiddlewareContext & { readonly fail: FailType },
    next: Next,
  ) => Promise<Continued<Values>>,
): Middleware<Values> & (UndeclaredFail extends FailType ? unknown : FailingMiddleware<FailType>);
export function middleware(run: unknown): unknown {
  return run;
}

/** The values that some middleware adds, together. */
export type ValuesOf<M> = (M extends Middleware<infer V> ? (values: V) => void : never) extends (
  values: infer All,
) => void
  ? All
  : never;
