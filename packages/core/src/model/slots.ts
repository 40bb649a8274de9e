import type { AnySchema, Differs, Received, Sent } from "@endpoints-ts/schema";

/** The flat tuple of values that a description carries. */
export type Slots = unknown[];

/** A slot whose sender and receiver see different types, as when a default applies. */
export interface Views<SentType, ReceivedType> {
  readonly "~sent": SentType;
  readonly "~received": ReceivedType;
}

type AnyViews = Views<unknown, unknown>;

// The types must be identical: assignability both ways would overlook an optional field.
/** Most slots look the same from both sides, and then their type is written once. */
export type Viewed<S, R> =
  (<T>() => T extends S ? 1 : 2) extends <T>() => T extends R ? 1 : 2 ? R : Views<S, R>;

/** The slot that a schema takes. Declaration files of generic helpers name it. */
export type SlotOf<C extends AnySchema> =
  true extends Differs<C>
    ? "surely" extends Differs<C>
      ? Views<Sent<C>, Received<C>>
      : Viewed<Sent<C>, Received<C>>
    : Received<C>;

type ViewsMark<T> = T extends AnyViews ? true : never;

/** `true` if some slot has two views, and otherwise `never`. A wrapper then has two views too. */
export type HasViews<T extends Slots> = { [K in keyof T]: ViewsMark<T[K]> }[number];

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

// Each kind of description marks its slots `out`. The compiler would otherwise work that out from
// every method, in each user's program, at a sixth of the cost of checking 300 endpoints.
/** What every description has in common. */
export interface Description<Kind extends string, T extends Slots> {
  readonly kind: Kind;
  /** For the type checker only: absent at run time. */
  readonly "~slots": T;
}

/** Slots as one value: nothing, the only slot, or the tuple. */
export function toValue(slots: unknown[]): unknown {
  return slots.length > 1 ? slots : slots[0];
}
