type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never;

/** Every status that starts with one of these digits. */
export type Status<First extends number> = ToNumber<`${First}${Digit}${Digit}`>;

/** One of two values, in the form of fp-ts. */
export type Either<Left, Right> =
  | { readonly _tag: "Left"; readonly left: Left }
  | { readonly _tag: "Right"; readonly right: Right };

/** A value or none, in the form of fp-ts. */
export type Option<Value> =
  { readonly _tag: "None" } | { readonly _tag: "Some"; readonly value: Value };
