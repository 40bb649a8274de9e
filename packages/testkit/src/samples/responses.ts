import { type ResponseNode, responseArityOf } from "@endpoints-ts/core/interpreter";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { slotSamples } from "./parts.js";
import { combined, mappedSamples, onSide, plainSample, type Sample, toValue } from "./sample.js";
import type { Source } from "./source.js";
import { declarerOf, statusesOf } from "./statuses.js";

/** What a handler returns to answer with one of these statuses, which the response declares. */
export function responseSamples(
  root: ResponseNode,
  source: Source,
  statuses: readonly number[] = statusesOf(root),
): Arbitrary<Sample> {
  const asOne = (slots: Sample[]): Sample => combined(slots, toValue);

  /** The slots of each wanted alternative. */
  const choicesOf = (node: ResponseNode): Arbitrary<Sample[]>[] => {
    const around = (inner: ResponseNode, wrap: (value: Sample) => Sample): Arbitrary<Sample[]>[] =>
      choicesOf(inner).map((choice) => choice.map((slots) => [wrap(asOne(slots))]));
    const wantedOf = (declarer: unknown): number[] =>
      statuses.filter((status) => declarerOf(root, status) === declarer);
    switch (node.kind) {
      case "status":
        return wantedOf(node.status).length > 0 ? [slotSamples(node.parts, source)] : [];
      case "oneOf":
        return node.alternatives.flatMap((alternative) =>
          choicesOf(alternative).map((choice) =>
            fc
              .tuple(fc.constantFrom(...wantedOf(alternative.status)), choice)
              .map(([status, slots]) => [
                combined(slots, (values) => ({
                  status,
                  ...(alternative.hasBody && { body: values.shift() }),
                  ...(values.length > 0 && { headers: toValue(values) }),
                })),
              ]),
          ),
        );
      case "either":
        return node.alternatives.flatMap((side, index) =>
          around(side, (value) => onSide(index, value)),
        );
      case "found": {
        const [found, missing] = node.alternatives;
        const isFlag = responseArityOf(found) === 0;
        return [
          ...around(found, (value) => (isFlag ? plainSample(true) : value)),
          ...around(missing, () => plainSample(isFlag ? false : undefined)),
        ];
      }
      case "added":
        return choicesOf(node.response).map((choice) =>
          fc.tuple(choice, slotSamples(node.parts, source)).map((both) => both.flat()),
        );
      case "mapped": {
        const choices = choicesOf(node.response);
        if (choices.length === 0) return [];
        // Together, since an xmapPartial may refuse every value of one alternative.
        const inner = fc.oneof(...choices).map(asOne);
        return [mappedSamples(inner, node.mapping, source.forLaws).map((value) => [value])];
      }
    }
  };
  return fc.oneof(...choicesOf(root)).map(asOne);
}
