import type { Cursor } from "../document/cursor.js";
import type { Message } from "../document/keywords.js";

/** One difference between two versions of an API. This is what `--json` prints. */
export interface Change {
  /** Whether a client that works with the old version may fail with the new. */
  readonly breaking: boolean;
  /** Set where no client is refused, but one may quietly lose what it sends or reads. */
  readonly warning?: true;
  /** Such as `GET /books/{id}`. */
  readonly operation: string;
  /** Such as `response 200 body.items[].title`. Empty for the operation as a whole. */
  readonly place: string;
  readonly message: string;
  /** The JSON pointers of the place in the old and in the new document. */
  readonly old: string;
  readonly new: string;
}

/** The same thing in both versions. */
export interface Pair<T> {
  readonly old: T;
  readonly new: T;
}

/** The new version allows fewer messages, more, other ones, or the same. */
export type Effect = "narrows" | "widens" | "replaces" | "harmless";

/** A difference, before it is known who sends the value. */
export interface Finding {
  readonly effect: Effect;
  readonly place: string;
  readonly message: string;
  readonly at: Pair<Cursor>;
  /** The only version that has this field or parameter. */
  readonly onlyIn?: keyof Pair<unknown>;
  readonly warning?: true;
}

export interface Direction {
  readonly message: Message;
  /** Clients send requests, but in a webhook or a callback they send the response. */
  readonly clientSends: boolean;
}

/** Clients break when what they send is narrowed or what they receive is widened. */
export const breaks = (effect: Effect, direction: Direction): boolean =>
  effect === "replaces" || effect === (direction.clientSends ? "narrows" : "widens");

export const both = <A, B>(pair: Pair<A>, f: (value: A) => B): Pair<B> => ({
  old: f(pair.old),
  new: f(pair.new),
});

/** Every key of two maps, with its value in each. */
export function align<T>(maps: Pair<ReadonlyMap<string, T>>): [string, Pair<T | undefined>][] {
  const keys = new Set([...maps.old.keys(), ...maps.new.keys()]);
  return [...keys].map((key) => [key, both(maps, (map) => map.get(key))]);
}

export const inBoth = <T>(pair: Pair<T | undefined>): pair is Pair<T> =>
  pair.old !== undefined && pair.new !== undefined;

/** How a field, a parameter or a header came, went, or changed between optional and required. */
export function presenceChange(
  required: Pair<boolean | undefined>,
): Pick<Finding, "effect" | "message" | "onlyIn"> | undefined {
  if (required.old === required.new) return undefined;
  if (required.old === undefined) {
    return required.new
      ? { effect: "narrows", message: "added, and required", onlyIn: "new" }
      : { effect: "harmless", message: "added, optional", onlyIn: "new" };
  }
  if (required.new === undefined) {
    return { effect: required.old ? "widens" : "harmless", message: "removed", onlyIn: "old" };
  }
  return required.new
    ? { effect: "narrows", message: "now required" }
    : { effect: "widens", message: "now optional" };
}

/** A removal, marked as a likely renaming if like things were added beside it. */
export function orRenamed(finding: Finding, added: readonly string[]): Finding {
  if (finding.onlyIn !== "old" || added.length === 0) return finding;
  const message = `removed, and perhaps renamed to ${added.slice(0, 3).join(" or ")}`;
  return { ...finding, message, warning: true };
}
