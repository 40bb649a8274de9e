import fc from "fast-check";
import * as t from "io-ts";
import * as s from "../index.js";

/** A codec, and values of its received type that survive a round trip unchanged. */
export interface Sample {
  readonly codec: t.Mixed;
  readonly values: fc.Arbitrary<unknown>;
}

/** What a generator of samples may use. */
export interface SampleOptions {
  /** Leave out codecs with logic that no document can state. */
  readonly transparent?: boolean;
}

const sample = (codec: t.Mixed, values: fc.Arbitrary<unknown>): Sample => ({ codec, values });
const among = (...values: unknown[]): fc.Arbitrary<unknown> => fc.constantFrom(...values);

const texts = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary", maxLength: 40 }),
  fc.string({ unit: fc.constantFrom("a", '"', "\\", "\n", "é", "😀", "\ud800"), size: "medium" }),
);
// Adding zero turns -0, which JSON does not keep, into 0.
const numbers = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0);
const dates = fc.date({ min: new Date(0), max: new Date("9999-12-31"), noInvalidDate: true });
// biome-ignore lint/suspicious/noTemplateCurlyInString: a name that generated code must keep as data
const names = fc.constantFrom("a", "b", "c", "1", 'q"\\\n', "`${x}`", "é😀");

const transparentLeaves = (): Sample[] => [
  sample(t.string, texts),
  sample(t.number, numbers),
  sample(t.boolean, fc.boolean()),
  sample(t.null, among(null)),
  sample(t.Int, fc.integer()),
  sample(t.literal(7), among(7)),
  sample(t.keyof({ x: null, 'y"': null }), among("x", 'y"')),
  sample(t.union([t.literal("on"), t.literal(0), t.literal(true)]), among("on", 0, true)),
  sample(t.unknown, among(1, "a", null, [1, { a: 2 }], { a: { b: [] } })),
  sample(s.string({ minLength: 2, maxLength: 3 }), among("ab", "😀😀😀", "a\nb")),
  sample(s.string({ pattern: "^[a-c]+$" }), among("a", "cab")),
  sample(s.int({ minimum: 1, exclusiveMaximum: 9 }), fc.integer({ min: 1, max: 8 })),
  sample(s.number({ exclusiveMinimum: 0, maximum: 4, multipleOf: 0.5 }), among(0.5, 2, 4)),
  sample(s.enumeration([..."abcdefghij"]), among("a", "j")),
  sample(s.uuid(), fc.uuid()),
  sample(s.dateTime(), dates),
  sample(s.date(), among("2032-02-29", "1999-12-31")),
  sample(s.duration(), among("P1DT12H", "P2W", "PT5M")),
  sample(s.email(), among("a.b+c@example.org")),
  sample(s.url(), among("https://example.org/a%20b?c#d", "urn:isbn:1")),
  sample(s.bigint(), fc.bigInt()),
  sample(s.base64(), fc.uint8Array()),
];

const opaqueLeaves = (): Sample[] => [
  sample(
    t.refinement(t.number, (value) => value > 0, "Positive"),
    among(1, 2.5),
  ),
  sample(
    new t.Type<number, string>(
      "Digit",
      (value): value is number => value === 1 || value === 2,
      (text, context) =>
        text === "1" || text === "2" ? t.success(+text) : t.failure(text, context),
      String,
    ),
    among(1, 2),
  ),
];

let recursions = 0;

/** Random codecs, mixing `t.*` and `s.*`, each with a generator of its values. */
export function samples(options: SampleOptions = {}, depth = 3): fc.Arbitrary<Sample> {
  const leaf = fc.constantFrom(
    ...transparentLeaves(),
    ...(options.transparent ? [] : opaqueLeaves()),
  );
  let level: fc.Arbitrary<Sample> = leaf;
  for (let step = 0; step < depth; step++) level = fc.oneof(leaf, ...composites(level));
  return level;
}

function composites(inner: fc.Arbitrary<Sample>): fc.Arbitrary<Sample>[] {
  const fields = fc.uniqueArray(fc.tuple(names, inner), {
    selector: ([name]) => name,
    maxLength: 3,
  });
  const pair = fc.tuple(inner, inner);
  const one = (make: (codec: t.Mixed, values: fc.Arbitrary<unknown>) => Sample) =>
    inner.map(({ codec, values }) => make(codec, values));
  const list = (values: fc.Arbitrary<unknown>, minLength = 0) =>
    fc.array(values, { minLength, maxLength: 3 });
  const entries = (values: fc.Arbitrary<unknown>) =>
    list(fc.tuple(names, values)) as fc.Arbitrary<[string, unknown][]>;
  const dictionary = (values: fc.Arbitrary<unknown>) => entries(values).map(Object.fromEntries);
  return [
    one((c, v) => sample(t.array(c), list(v))),
    one((c, v) => sample(s.array(c, { minItems: 1, maxItems: 3 }), list(v, 1))),
    one((c, v) => sample(s.array(c, { uniqueItems: true }), fc.array(v, { maxLength: 1 }))),
    one((c, v) => sample(t.record(t.string, c), dictionary(v))),
    one((c, v) => sample(s.record(s.string({ maxLength: 6 }), c), dictionary(v))),
    one((c, v) =>
      sample(
        s.map(t.string, c),
        entries(v).map((all) => new Map(all)),
      ),
    ),
    one((c, v) => sample(s.nullable(c), fc.option(v))),
    one((c, v) => sample(t.union([c, t.null]), fc.option(v))),
    one((c, v) => sample(s.annotate(c, { description: "Noted" }), v)),
    one((c, v) => sample(s.object({ id: t.Int }, { rest: c }), objects({ id: among(1), more: v }))),
    one((c, v) => {
      const [fallback] = fc.sample(v, { seed: 1, numRuns: 1 });
      return sample(s.object({ a: s.withDefault(c, fallback) }), objects({ a: v }));
    }),
    one((c, v) => {
      const tree: t.Mixed = t.recursion(`Tree${recursions++}`, () =>
        t.type({ value: c, children: t.array(tree) }),
      );
      const leaves = objects({ value: v, children: among([]) });
      return sample(tree, objects({ value: v, children: list(leaves) }));
    }),
    fields.map((all) => sample(t.type(codecsOf(all)), objects(valuesOf(all)))),
    fields.map((all) => sample(t.strict(codecsOf(all)), objects(valuesOf(all)))),
    fields.map((all) => sample(s.object(codecsOf(all)), objects(valuesOf(all)))),
    fields.map((all) => sample(t.partial(codecsOf(all)), objects(valuesOf(all), []))),
    fields.map((all) =>
      sample(
        s.extend(s.partial(s.object(codecsOf(all))), { last: t.boolean }),
        objects({ ...valuesOf(all), last: fc.boolean() }, ["last"]),
      ),
    ),
    pair.map(([a, b]) => sample(t.tuple([a.codec, b.codec]), fc.tuple(a.values, b.values))),
    pair.map(([a, b]) => sample(s.tuple([a.codec, b.codec]), fc.tuple(a.values, b.values))),
    pair.map(([a, b]) =>
      sample(
        t.intersection([t.type({ a: a.codec }), t.partial({ b: b.codec })]),
        objects({ a: a.values, b: b.values }, ["a"]),
      ),
    ),
    pair.map(([a, b]) =>
      sample(
        t.intersection([
          t.type({ a: t.type({ x: a.codec }) }),
          t.type({ a: s.object({ y: b.codec }) }),
        ]),
        objects({ a: objects({ x: a.values, y: b.values }) }),
      ),
    ),
    pair.map(([a, b]) =>
      sample(
        t.union([t.type({ a: a.codec }), t.type({ a: a.codec, b: b.codec })]),
        objects({ a: a.values, b: b.values }, ["a"]),
      ),
    ),
    pair.map(([a, b]) =>
      sample(
        t.union([t.array(a.codec), t.type({ b: b.codec }), t.boolean]),
        fc.oneof(list(a.values), objects({ b: b.values }), fc.boolean()),
      ),
    ),
    pair.map(([a, b]) =>
      sample(
        s.taggedUnion("kind", [
          s.object({ kind: t.literal("a"), a: a.codec }),
          t.type({ kind: t.keyof({ b: null, c: null }), a: b.codec }),
        ]),
        fc.oneof(
          objects({ kind: among("a"), a: a.values }),
          objects({ kind: among("b", "c"), a: b.values }),
        ),
      ),
    ),
  ];
}

function codecsOf(fields: [string, Sample][]): t.Props {
  return Object.fromEntries(fields.map(([name, { codec }]) => [name, codec]));
}

function valuesOf(fields: [string, Sample][]): Record<string, fc.Arbitrary<unknown>> {
  return Object.fromEntries(fields.map(([name, { values }]) => [name, values]));
}

function objects(
  fields: Record<string, fc.Arbitrary<unknown>>,
  requiredKeys = Object.keys(fields),
): fc.Arbitrary<unknown> {
  return fc.record(fields, { requiredKeys, noNullPrototype: true });
}
