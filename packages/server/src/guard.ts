import type { Context } from "./context.js";
import type { AnyMiddleware, Continued, Next } from "./middleware.js";

/** Runs once credentials and path are checked. It needs `Needs` of its context, and adds `Values`. */
export interface Guard<Needs = Context, Values = object> {
  (context: Needs, next: Next): Promise<Continued<Values>>;
  /** For the type checker only: absent at run time. */
  readonly "~guard": { readonly needs: Needs; readonly values: Values };
}

/** Any guard. One that needs nothing special may be written in place, as middleware is. */
export type AnyGuard = AnyMiddleware | { readonly "~guard": unknown };

/** Guards in their order. The empty tuple makes the compiler keep the order of a literal. */
export type Guards = readonly [] | readonly AnyGuard[];

/**
 * Types a guard. The annotation of its context says what it needs, and `implement` checks that each
 * endpoint behind it has that. What it passes to `next` reaches later guards and the handler.
 *
 * @example
 * const tenancy = guard(({ principal, params }: { principal: User; params: { org: string } }, next) =>
 *   next({ tenant: tenants.of(principal, params.org) }));
 */
export function guard<Needs = Context, Values = object>(
  run: (context: Needs, next: Next) => Promise<Continued<Values>>,
): Guard<Needs, Values> {
  return run as Guard<Needs, Values>;
}
