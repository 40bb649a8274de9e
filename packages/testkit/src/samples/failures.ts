import type { FailureNode } from "@endpoints-ts/core/interpreter";
import type { Arbitrary } from "fast-check";
import { slotSamples } from "./parts.js";
import { combined, type Sample, toValue } from "./sample.js";
import type { Source } from "./source.js";

/** The values that `fail` takes with this failure's name. */
export function failureSamples({ response }: FailureNode, source: Source): Arbitrary<Sample> {
  return slotSamples(response.parts, source).map((slots) => combined(slots, toValue));
}

/** Calls a handler's `context.fail`, which has no types for an endpoint known only at run time. */
export function failWith(context: unknown, { name }: FailureNode, value: unknown): never {
  return (context as { fail: (name: string, value: unknown) => never }).fail(name, value);
}
