import type { AnyCodec, Sent } from "@endpoints-ts/schema";

/** The flat tuple of values that a description carries. */
export type Slots = unknown[];

/** A slot whose sender and receiver see different types, as when a default applies. */
export interface Views<SentType, ReceivedType> {
  readonly "~sent": SentType;
  readonly "~received": ReceivedType;
}

type AnyViews = Views<unknown, unknown>;

/** Most slots look the same from both sides, and then their type is written once. */
export type Viewed<S, R> = [S, R] extends [R, S] ? R : Views<S, R>;

export type SlotOf<C extends AnyCodec> = Viewed<Sent<C>, C["_A"]>;

/** One slot as its sender gives it. */
export type SentSlot<T> = T extends AnyViews ? T["~sent"] : T;

/** One slot as its receiver gets it. */
export type ReceivedSlot<T> = T extends AnyViews ? T["~received"] : T;

/** Slots as their sender gives them. */
export type SentSlots<T extends Slots> = { [K in keyof T]: SentSlot<T[K]> };

/** Slots as their receiver gets them. */
export type ReceivedSlots<T extends Slots> = { [K in keyof T]: ReceivedSlot<T[K]> };

/** Slots as the one value that their sender gives: `void`, the only slot, or a tuple. */
export type SentValue<T extends Slots> = T["length"] extends 1
  ? SentSlot<T[0]>
  : T["length"] extends 0
    ? void
    : SentSlots<T>;

/** Slots as the one value that their receiver gets: `void`, the only slot, or a tuple. */
export type ReceivedValue<T extends Slots> = T["length"] extends 1
  ? ReceivedSlot<T[0]>
  : T["length"] extends 0
    ? void
    : ReceivedSlots<T>;

/**
 * Slots that only an argument may decide. Without this, a left-out entity would take its slots
 * from wherever the result is used; `NoInfer` would stay visible in hovers.
 */
export type Given<T extends Slots> = [T][T extends unknown ? 0 : never];

/** What every description has in common. */
export interface Description<Kind extends string, T extends Slots> {
  readonly kind: Kind;
  /** For the type checker only: absent at run time. */
  readonly "~slots": T;
}
