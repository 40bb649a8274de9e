/** A schema of zod 4, as far as its type is read here. */
export interface Zod {
  readonly _zod: { readonly input: unknown; readonly output: unknown };
}

type Unlike<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? false : true | "surely";

type Has<Internals, Mark extends string> = Internals extends Record<Mark, string> ? true : false;

/** `optin` and `optout` say whether a field may be missing from the input and from the output. */
type WholeDiffers<Internals extends Zod["_zod"]> =
  | Unlike<Internals["input"], Internals["output"]>
  | Unlike<Has<Internals, "optin">, Has<Internals, "optout">>;

/** What an optional, a nullable or a union is made of. */
type PartsOf<Z> = Z extends { readonly _zod: { readonly def: infer Def } }
  ? Def extends { readonly innerType: infer Inner }
    ? Inner
    : Def extends { readonly options: readonly (infer Member)[] }
      ? Member
      : never
  : never;

/** For each number of levels, the next lower. A recursive schema has no end to look into. */
type Fewer = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

/**
 * Includes `true` when a Standard Schema's input and output may differ, and "surely" when a part
 * does. zod's objects and arrays are judged by their parts: to compare them whole, the compiler spells
 * out both, and takes them for the same after a few levels. One with a brand or a catchall has more in
 * its output than its parts explain.
 */
export type StandardDiffers<Z, Levels extends number = 12> = Levels extends 0
  ? true
  : Z extends { readonly shape: infer Shape; readonly _zod: { readonly output: infer Output } }
    ? keyof Output extends keyof Shape
      ? StandardDiffers<Shape[keyof Shape], Fewer[Levels]>
      : true
    : Z extends { readonly element: infer Item; readonly _zod: { readonly output: infer Output } }
      ? never[] extends Output
        ? StandardDiffers<Item, Fewer[Levels]>
        : true
      : Z extends Zod
        ? WholeDiffers<Z["_zod"]> | StandardDiffers<PartsOf<Z>, Fewer[Levels]>
        : true;
