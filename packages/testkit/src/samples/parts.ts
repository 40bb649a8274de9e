import { type LeafPart, leavesOf, type Part } from "@endpoints-ts/core/interpreter";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { word } from "../values/plausible.js";
import { anyText } from "../values/strings.js";
import { entitySamples, recordOf } from "./entities.js";
import { combined, mappedSamples, plainSample, type Sample, toValue } from "./sample.js";
import type { Source } from "./source.js";

function encodedPaths(plausible: boolean): Arbitrary<string> {
  const segment = plausible ? word() : anyText(false, 1).filter((text) => !/^\.\.?$/.test(text));
  return fc
    .array(segment, { minLength: plausible ? 1 : 0, maxLength: 3 })
    .map((segments) => segments.map(encodeURIComponent).join("/"));
}

/** A cookie that is not set arrives as `undefined`, whatever its default. */
function asSetCookie(sample: Sample): Sample {
  const view = (side: keyof Sample) => (): unknown =>
    sample.sent() === undefined ? undefined : { value: sample[side]() };
  return { sent: view("sent"), received: view("received") };
}

function partSamples(
  part: Exclude<Part, { kind: "literal" }>,
  source: Source,
  all: readonly LeafPart[],
): Arbitrary<Sample> {
  switch (part.kind) {
    case "segment":
    case "header":
    case "cookie":
      return source.samples(part.codec, part.kind, part.name, part.docs.examples, all);
    case "query":
      return source.samples(part.codec, "field", part.name, part.docs.examples, all);
    case "setCookie":
      return source.samples(part.codec, "cookie", part.name, part.docs.examples).map(asSetCookie);
    case "remainingSegments":
      return source.json
        .withExamples(Object.values(part.docs.examples ?? {}), () => encodedPaths(source.plausible))
        .map(plainSample);
    case "body":
      return entitySamples(part.entity, source);
    case "record": {
      const names = part.parts.map(({ name }) => name);
      return slotSamples(part.parts, source, all).map((values) => recordOf(names, values));
    }
    case "mapped": {
      const { names } = part;
      if (names)
        return slotSamples(part.parts, source, all).map((values) => recordOf(names, values));
      const inner = slotSamples(part.parts, source, all).map((slots) => combined(slots, toValue));
      return mappedSamples(inner, part.mapping, source.forLaws);
    }
  }
}

/** A sample for each slot that these parts take. */
export function slotSamples(
  parts: readonly Part[],
  source: Source,
  all: readonly LeafPart[] = leavesOf(parts),
): Arbitrary<Sample[]> {
  return fc.tuple(
    ...parts.flatMap((part) => (part.kind === "literal" ? [] : partSamples(part, source, all))),
  );
}

/** The arguments of a call, as one sample of an array. */
export function requestSamples(parts: readonly Part[], source: Source): Arbitrary<Sample> {
  return slotSamples(parts, source).map((slots) => combined(slots, (values) => values));
}
