import type { AnyEndpoint, ReceivedSlots, SentValue } from "@endpoints-ts/core";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import type { Context } from "./context.js";
import type { ValuesOf } from "./middleware.js";
import type { NameOf, Rejected } from "./setup.js";

/** What a handler returns. The `Left` of a `TaskEither` is handled as a thrown error. */
export type Answer<Value> = Value | Promise<Value> | TaskEither<unknown, Value>;

/** Stands in a handler's place while the setup lacks a verifier for one of its schemes. */
export interface MissingVerifier<SchemeName> {
  readonly "add a verifier for this scheme: implement(api, { verifiers }, handlers)": SchemeName;
}

type VerifiersIn<S> = S extends { readonly verifiers: infer V } ? V : unknown;

type PrincipalOf<Schemes, V> = Schemes extends { readonly "~scheme": { name: keyof V } }
  ? V[Schemes["~scheme"]["name"]] extends (...args: never) => infer Result
    ? Exclude<Awaited<Result>, Rejected>
    : never
  : undefined;

type MiddlewareIn<S> = S extends { readonly middleware: readonly (infer M)[] } ? M : never;

type ContextOf<Principal, S> = [MiddlewareIn<S>] extends [never]
  ? Context<Principal>
  : Context<Principal> & ValuesOf<MiddlewareIn<S>>;

/** The setup that applies under one key of an API. */
type SetupAt<S, Key> = S extends { readonly groups: infer Groups }
  ? Key extends keyof Groups
    ? Omit<Groups[Key], "middleware"> & {
        verifiers: VerifiersIn<S>;
        middleware: (MiddlewareIn<S> | MiddlewareIn<Groups[Key]>)[];
      }
    : { verifiers: VerifiersIn<S>; middleware: MiddlewareIn<S>[] }
  : S;

/**
 * The handler of an endpoint. Give `typeof setup` as well where it has verifiers or middleware.
 *
 * @example
 * export const show: Handler<typeof api.books.show> = (id) => shelf.find(id);
 */
export type Handler<E extends AnyEndpoint, S = unknown> = [E["~auth"]] extends [never]
  ? (
      ...args: [...ReceivedSlots<E["~in"]>, context: ContextOf<undefined, S>]
    ) => Answer<SentValue<E["~out"]>>
  : NameOf<E["~auth"]> extends keyof VerifiersIn<S>
    ? (
        ...args: [
          ...ReceivedSlots<E["~in"]>,
          context: ContextOf<PrincipalOf<E["~auth"], VerifiersIn<S>>, S>,
        ]
      ) => Answer<SentValue<E["~out"]>>
    : MissingVerifier<Exclude<NameOf<E["~auth"]>, keyof VerifiersIn<S>>>;

/**
 * The handlers of an API, or of a part of one, in its own shape. Where the setup has `groups`,
 * start from the whole API, so that their keys apply.
 *
 * @example
 * export const books: Handlers<typeof api.books, typeof setup> = { … };
 * export const admin: Handlers<typeof api, typeof setup>["admin"] = { … };
 */
export type Handlers<A, S = unknown> = A extends AnyEndpoint
  ? Handler<A, S>
  : { readonly [K in keyof A]: Handlers<A[K], SetupAt<S, K>> };
