import type { Operation } from "@endpoints-ts/core/interpreter";
import { fieldOf } from "../field-of.js";
import type { AnyMiddleware } from "../middleware.js";
import type { AnyGroupSetup, AnySetup } from "../setup.js";

/** An operation with the code that serves it. */
export interface Binding {
  readonly operation: Operation;
  readonly handler: (...args: unknown[]) => unknown;
  readonly middleware: readonly AnyMiddleware[];
  readonly guards: readonly AnyMiddleware[];
}

/** The setup, then that of each group around an operation, from the outside in. */
function setupsAround({ keys }: Operation, setup: AnySetup): AnyGroupSetup[] {
  const setups: AnyGroupSetup[] = [setup];
  for (const key of keys) setups.push(setups.at(-1)?.groups?.[key] ?? {});
  return setups;
}

function handlerOf({ keys }: Operation, handlers: unknown): Binding["handler"] | undefined {
  let owner: unknown;
  let found = handlers;
  for (const key of keys) {
    owner = found;
    found = fieldOf(owner, key);
    if (found === Reflect.get(Object.prototype, key)) return undefined;
  }
  // Bound, so that the methods of a class instance can be handlers.
  return typeof found === "function" ? found.bind(owner) : undefined;
}

/** Finds an operation's code, or gives `undefined` if it has no handler. */
export function bind(
  operation: Operation,
  setup: AnySetup,
  handlers: unknown,
): Binding | undefined {
  const handler = handlerOf(operation, handlers);
  const setups = setupsAround(operation, setup);
  const middleware = setups.flatMap((each) => each.middleware ?? []);
  const guards = setups.flatMap((each) => each.guards ?? []);
  return handler && { operation, handler, middleware, guards };
}
