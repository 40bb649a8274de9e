import type { Mapping } from "@endpoints-ts/core/interpreter";
import { shapeOf } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import { messageOf, show } from "../text.js";
import { sentOf } from "../values/sent.js";
import { sift } from "../values/sift.js";

/** One value as each side sees it. Each call makes it anew, since a stream can be read only once. */
export interface Sample {
  readonly sent: () => unknown;
  readonly received: () => unknown;
}

export const plainSample = (value: unknown): Sample => ({
  sent: () => value,
  received: () => value,
});

/** Builds a value from others, in the same way for both sides. */
export function combined(parts: readonly Sample[], build: (values: unknown[]) => unknown): Sample {
  return {
    sent: () => build(parts.map((part) => part.sent())),
    received: () => build(parts.map((part) => part.received())),
  };
}

/** Slots as one value: nothing, the only slot, or the tuple. */
export const toValue = (slots: unknown[]): unknown => (slots.length > 1 ? slots : slots[0]);

/** One side of an fp-ts `Either`. */
export const onSide = (index: number, sample: Sample): Sample =>
  combined([sample], ([value]) =>
    index === 0 ? { _tag: "Left", left: value } : { _tag: "Right", right: value },
  );

/** A user's function threw on a value that its description allows. */
export class Thrown extends Error {
  constructor(who: string, input: unknown, cause: unknown) {
    super(`${who} throws on ${show(input)}: ${messageOf(cause)}`, { cause });
  }
}

const present = (record: unknown): unknown =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([, json]) => json !== undefined));

/** The values that an `xmap` makes of the inner ones, without those that it refuses. */
export function mappedSamples(
  inner: Arbitrary<Sample>,
  mapping: Mapping,
  keepsThrowing: boolean,
): Arbitrary<Sample> {
  const read = (sample: Sample): ReturnType<Mapping["decode"]> => {
    const input = sample.received();
    try {
      return mapping.decode(input);
    } catch (error) {
      throw new Thrown("an xmap", input, error);
    }
  };
  const passes = (sample: Sample): boolean => {
    try {
      return read(sample)._tag === "Right";
    } catch {
      return keepsThrowing;
    }
  };
  return sift(inner, passes, mapping.codec?.name ?? "what an xmap or xmapPartial reads").map(
    (sample) => {
      const value = (): unknown => {
        const result = read(sample);
        return result._tag === "Right" ? result.right : undefined;
      };
      // The fields of an object schema are read as its JSON.
      const shape = mapping.codec && shapeOf(mapping.codec);
      const sent = shape ? () => sentOf(shape, present(sample.received())) : value;
      return { sent, received: value };
    },
  );
}
