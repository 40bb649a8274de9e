import { type Markup, markup } from "@endpoints-ts/core";
import type { EntityFormat, EntityNode } from "@endpoints-ts/core/interpreter";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { sentence } from "../values/plausible.js";
import { anyText } from "../values/strings.js";
import { combined, mappedSamples, onSide, plainSample, type Sample } from "./sample.js";
import type { Source } from "./source.js";
import { arriving, asParts, socketSamples, streamSamples } from "./streams.js";

/** Samples by name as one record. The sender leaves out what is absent. */
export function recordOf(names: readonly string[], values: readonly Sample[]): Sample {
  const entries = combined(values, (all) => names.map((name, index) => [name, all[index]]));
  // Both sides were built as entries just above.
  const of = (side: keyof Sample) => entries[side]() as [string, unknown][];
  return {
    sent: () => Object.fromEntries(of("sent").filter(([, value]) => value !== undefined)),
    received: () => Object.fromEntries(of("received")),
  };
}

function formSamples(
  format: Extract<EntityFormat, { fields: unknown }>,
  source: Source,
): Arbitrary<Sample> {
  const fields = Object.entries(format.fields);
  const siblings = fields.map(([name, codec]) => ({ name, codec }));
  const isStreamed = format.kind === "multipart" && format.streamed;
  const join = (values: Sample[]): Sample =>
    isStreamed ? asParts(fields, values) : recordOf(Object.keys(format.fields), values);
  const generated = (): Arbitrary<Sample> =>
    fc
      .tuple(...fields.map(([name, codec]) => source.samples(codec, "field", name, {}, siblings)))
      .map(join);
  // An example says what is sent and not what arrives, so no law can be checked on it.
  const examples = isStreamed || source.forLaws ? [] : Object.values(format.examples ?? {});
  return source.json.withExamples(examples.map(plainSample), generated);
}

const verbatim = (page: string): Markup => markup(Object.assign([page], { raw: [page] }));

/** `html()` is the one mapping whose sender gives another type than its receiver gets. */
function isHtml({ entity, mapping }: Extract<EntityNode, { kind: "mapped" }>): boolean {
  try {
    const keepsMarkup = entity.kind === "text" && mapping.encode(verbatim("<")) === "<";
    return keepsMarkup && mapping.encode("<") === `${markup`${"<"}`}`;
  } catch {
    return false;
  }
}

const asMarkup = ({ sent, received }: Sample): Sample => ({
  sent: () => verbatim(`${sent()}`),
  received,
});

/** The values of a body. */
export function entitySamples(node: EntityNode, source: Source): Arbitrary<Sample> {
  const bytes = (maxBytes: number = 64): Arbitrary<Uint8Array> =>
    fc.uint8Array({ minLength: Math.min(1, maxBytes), maxLength: Math.min(64, maxBytes) });
  switch (node.kind) {
    case "empty":
      return fc.constant(plainSample(undefined));
    case "json":
      return source.samples(node.codec, "json", "", node.examples);
    case "text":
    case "bytes": {
      // A character takes up to four bytes.
      const longest = Math.floor((node.maxBytes ?? Infinity) / 4);
      const text = source.plausible && longest > 20 ? sentence() : anyText(false, 0, longest);
      const generated = node.kind === "text" ? text : bytes(node.maxBytes);
      const examples = Object.values(node.examples ?? {});
      return source.json.withExamples<unknown>(examples, () => generated).map(plainSample);
    }
    case "raw":
      return bytes(node.maxBytes).map((body) => ({
        sent: () => ({ body }),
        received: () => ({ headers: {}, body: arriving([body]) }),
      }));
    case "form":
    case "multipart":
      return formSamples(node, source);
    case "stream":
      return streamSamples(node, source);
    case "socket":
      return socketSamples(entitySamples(node.fromServer, source));
    case "either":
      return fc.oneof(
        ...node.alternatives.map((side, index) =>
          entitySamples(side, source).map((sample) => onSide(index, sample)),
        ),
      );
    case "negotiated": {
      // All carry one type, and a codec says more about it than the text that an xmap parses.
      const [first = { kind: "empty", mediaType: "" }] = node.alternatives;
      const plainest = node.alternatives.find(({ kind }) => kind !== "mapped") ?? first;
      return entitySamples(plainest, source);
    }
    case "mapped":
      if (node.mapping.isOptional && "alternatives" in node.entity) {
        return fc.oneof(...node.entity.alternatives.map((side) => entitySamples(side, source)));
      }
      if (isHtml(node)) return entitySamples(node.entity, source).map(asMarkup);
      return mappedSamples(entitySamples(node.entity, source), node.mapping, source.forLaws);
  }
}
