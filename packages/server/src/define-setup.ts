import type { Api } from "@endpoints-ts/core";
import type { Guards } from "./guard.js";
import type { AnyMiddleware } from "./middleware.js";
import type { GroupSetups, Setup, Verifiers } from "./setup.js";

/** A setup that knows its API, as `defineSetup` gives it. */
export interface DefinedSetup<A, V, M, G, Gs> extends Setup<A, V, M, G, Gs> {
  readonly verifiers: V;
  readonly middleware: readonly M[];
  readonly guards: Gs;
  readonly groups: G;
  /** For the type checker only: absent at run time. */
  readonly "~api": A;
}

/**
 * Types a setup in a file of its own, so that handlers in other files see what their groups add.
 *
 * @example
 * export const setup = defineSetup(api, { verifiers, groups: { admin: { guards: [adminOnly] } } });
 * export const admin: Handlers<typeof api.admin, typeof setup> = { … };
 */
export function defineSetup<
  A extends Api,
  V extends Verifiers<A>,
  M extends AnyMiddleware = never,
  G extends GroupSetups<A> = Record<never, never>,
  Gs extends Guards = Guards,
>(
  api: A,
  setup: Setup<A, V, M, G, Gs> &
    NoInfer<object extends Verifiers<A> ? unknown : { verifiers: unknown }>,
): DefinedSetup<A, V, M, G, Gs>;
export function defineSetup(_: Api, setup: object): object {
  return { verifiers: {}, middleware: [], guards: [], groups: {}, ...setup };
}
