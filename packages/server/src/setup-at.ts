import type { AnyEndpoint } from "@endpoints-ts/core";
import type { Guards } from "./guard.js";

export type VerifiersIn<S> = S extends { readonly verifiers: infer V } ? V : unknown;

export type MiddlewareIn<S> = S extends { readonly middleware: readonly (infer M)[] } ? M : never;

/** A setup with no guards has them typed as `Guards`, which says nothing of them. */
export type GuardsIn<S> = S extends { readonly guards: infer G extends readonly unknown[] }
  ? Guards extends G
    ? []
    : G
  : [];

type Joined<Outer, Inner> = Omit<Inner, "middleware" | "guards"> & {
  verifiers: VerifiersIn<Outer>;
  middleware: (MiddlewareIn<Outer> | MiddlewareIn<Inner>)[];
  guards: [...GuardsIn<Outer>, ...GuardsIn<Inner>];
};

/** The setup that applies under one key of an API. */
export type SetupAt<S, Key> = S extends { readonly groups: infer Groups }
  ? Joined<S, Key extends keyof Groups ? Groups[Key] : unknown>
  : S;

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type SetupsOf<Part, Api, S> =
  IsSame<Part, Api> extends true
    ? S
    : Api extends AnyEndpoint
      ? never
      : { [K in keyof Api]: SetupsOf<Part, Api[K], SetupAt<S, K>> }[keyof Api];

/** The setup that applies to a part of an API, which it finds by its type if it knows the API. */
export type SetupAround<S, Part> = S extends { readonly "~api": infer Api; readonly groups: object }
  ? [SetupsOf<Part, Api, S>] extends [never]
    ? SetupAt<S, never>
    : SetupsOf<Part, Api, S>
  : S;
