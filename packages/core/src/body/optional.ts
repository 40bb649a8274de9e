import type { Either } from "@endpoints-ts/schema";
import type { Mapping } from "../model/mapping.js";
import type { ReceivedValue, SentValue, Slots, Viewed } from "../model/slots.js";
import { describeEntity, type Entity, empty } from "./entity.js";

/**
 * A body of any kind that may be left out. It is then `undefined` on both sides.
 *
 * @example
 * post(path("refunds"), optionalBody(form({ amount: s.int() })))
 */
export function optionalBody<T extends Slots>(
  entity: Entity<T>,
): Entity<[body: Viewed<SentValue<T> | undefined, ReceivedValue<T> | undefined>]> {
  const either = entity.orElse(empty()).node;
  return describeEntity({ kind: "mapped", entity: either, mapping: optionalMapping });
}

export const optionalMapping: Mapping = {
  isOptional: true,
  decode(body) {
    // The entity inside is an `orElse`.
    const side = body as Either<unknown, undefined>;
    return { _tag: "Right", right: side._tag === "Left" ? side.left : undefined };
  },
  encode: (value) => (value === undefined ? { _tag: "Right" } : { _tag: "Left", left: value }),
};
