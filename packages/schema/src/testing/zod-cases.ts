import fc, { type Arbitrary } from "fast-check";
import { z } from "zod";
import * as mini from "zod/mini";

/** A random zod schema, with the text that would make it and a source of its inputs. */
export interface ZodSample {
  readonly text: string;
  readonly schema: z.ZodType;
  readonly inputs: Arbitrary<unknown>;
}

/** The value of each field that a schema drops. */
export const SECRET = "never sent";

const sample = (text: string, schema: z.core.$ZodType, inputs: Arbitrary<unknown>): ZodSample => ({
  text,
  // Those of zod/mini have all that the tests use.
  schema: schema as z.ZodType,
  inputs,
});

const of = (...values: unknown[]): Arbitrary<unknown> => fc.constantFrom(...values);
const words = of("abc", 'é"\\\n', "😀😀😀", "a b c");
const small = fc.integer({ min: 1, max: 9 });
const dates = fc.date({ min: new Date(-6e13), max: new Date(2e14), noInvalidDate: true });
const UUID = "0b0e7a3c-5f1d-4c58-9d53-2f6f1f3b7a10";

/** Leaves whose JSON Schema says all that they check. */
const STATED: readonly ZodSample[] = [
  sample("string", z.string(), words),
  sample("string(3..5)", z.string().min(3).max(5), words),
  sample("mini string(2..)", mini.string().check(mini.minLength(2)), words),
  sample("regex", z.string().regex(/^a/), of("abc", "a")),
  sample("uuid", z.uuid(), of(UUID)),
  sample("email", z.email(), of("ada@example.com")),
  sample("iso.date", z.iso.date(), of("2031-01-09")),
  sample("number", z.number(), of(0, -1.5, 1e21, 0.1)),
  sample("int(1..9)", z.int().min(1).lt(10), small),
  sample("int32", z.int32(), of(-(2 ** 31), 7)),
  sample("multipleOf", z.number().multipleOf(2), of(0, 4)),
  sample("boolean", z.boolean(), fc.boolean()),
  sample("null", z.null(), of(null)),
  sample("enum", z.enum(["a", "b"]), of("a", "b")),
  sample("literals", z.literal([1, "x", null]), of(1, "x", null)),
  sample("date", z.date(), dates),
  sample("mini date", mini.date(), dates),
  sample("bigint", z.bigint(), fc.bigInt()),
  sample("unknown", z.unknown(), of(1, "x", null, { a: [true] }, [{ toJSON: 1 }])),
  sample(
    "transform",
    z.string().transform((text) => text.length),
    words,
  ),
];

const Cents = z.object({ cents: z.int() });

/** Leaves with logic, which a document can only hint at. */
const WITH_LOGIC: readonly ZodSample[] = [
  sample("trim", z.string().trim().min(1), of(" a ", "b")),
  sample("url", z.url(), of("https://example.com/a")),
  sample(
    "refine",
    z.int().refine((n) => n % 2 === 1),
    of(1, 3),
  ),
  sample("date.min", z.date().min(new Date(-7e13)), dates),
  sample("instanceof Date", z.instanceof(Date), dates),
  sample("literal 1n", z.literal(1n), of(1n)),
  sample("coerce.number", z.coerce.number().min(1), fc.oneof(small, small.map(String))),
  sample("coerce.date", z.coerce.date(), fc.oneof(dates, of(0, "2031-01-09"))),
  sample("coerce.date.min", z.coerce.date().min(new Date(1)), of(new Date(5), "2031-01-09")),
  sample("coerce.string.trim", z.coerce.string().trim().min(1), of(" a ", "b", 7)),
  sample("coerce.bigint", z.coerce.bigint(), of(7n)),
  sample("catch", z.int().catch(7), of(1, "x")),
  sample("pipe", z.string().transform(Number).pipe(z.int()), of("1", "20")),
  sample(
    "codec",
    z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number }),
    small,
  ),
  sample(
    "unknown.pipe",
    z.unknown().pipe(z.object({ at: z.date() })),
    dates.map((at) => ({ at, hash: SECRET })),
  ),
  sample(
    "loose.pipe",
    z.looseObject({ cents: z.int() }).pipe(Cents),
    of({ cents: 1, hash: SECRET }),
  ),
  sample(
    "preprocess",
    z.preprocess(
      (old) => ({ cents: (old as { pence?: number } | null)?.pence, ...(old as object) }),
      Cents,
    ),
    of({ pence: 5 }, { cents: 6, hash: SECRET }),
  ),
];

const Tree: z.ZodType = z.object({
  at: z.date(),
  get kids() {
    return z.array(Tree);
  },
});
const Nest: z.ZodType = z.lazy(() => z.union([z.bigint(), z.array(Nest)]));
const RECURSIVE: readonly ZodSample[] = [
  sample(
    "Tree",
    Tree,
    dates.map((at) => ({ at, kids: [{ at, kids: [], hash: SECRET }] })),
  ),
  sample("Nest", Nest, of(1n, [[2n], []])),
];

const fields = (a: ZodSample, b: ZodSample, more = {}): Arbitrary<unknown> =>
  fc.tuple(a.inputs, b.inputs).map(([first, second]) => ({ b: second, a: first, ...more }));
const sometimes = ({ inputs }: ZodSample, more = {}): Arbitrary<unknown> =>
  fc.oneof(
    inputs.map((a) => ({ a, ...more })),
    of(more),
  );
const few = ({ inputs }: ZodSample): Arbitrary<unknown[]> => fc.array(inputs, { maxLength: 2 });
const hidden = { hash: SECRET };
const isObject = (value: unknown): boolean => typeof value === "object";

type Builder = (a: ZodSample, b: ZodSample) => readonly [z.core.$ZodType, Arbitrary<unknown>];

/** The members of each union can be told apart on the wire, or nothing could carry its values. */
const STATED_BUILDERS: Readonly<Record<string, Builder>> = {
  object: (a, b) => [z.object({ a: a.schema, b: b.schema }), fields(a, b, hidden)],
  miniObject: (a, b) => [mini.object({ a: a.schema, b: b.schema }), fields(a, b, hidden)],
  strict: (a, b) => [z.strictObject({ a: a.schema, b: b.schema }), fields(a, b)],
  loose: (a, b) => [z.looseObject({ a: a.schema, b: b.schema }), fields(a, b, { c: [1] })],
  catchall: (a, b) => [z.object({ a: a.schema }).catchall(b.schema), fields(a, b)],
  optional: (a) => [z.object({ a: z.optional(a.schema) }), sometimes(a, hidden)],
  exactOptional: (a) => [z.object({ a: z.exactOptional(a.schema) }), sometimes(a, hidden)],
  nullish: (a) => [z.object({ a: z.nullish(a.schema) }), fc.oneof(sometimes(a), of({ a: null }))],
  default: (a) => [z.object({ a: a.schema, n: z.int().default(3) }), a.inputs.map((a) => ({ a }))],
  nullable: (a) => [z.nullable(a.schema), fc.option(a.inputs)],
  readonly: (a) => [z.readonly(z.array(a.schema)), few(a)],
  array: (a) => [z.array(a.schema).max(2), few(a)],
  tuple: (a, b) => [z.tuple([z.int(), a.schema], b.schema), fc.tuple(small, a.inputs, b.inputs)],
  record: (a) => [
    z.record(z.string(), a.schema),
    fc.dictionary(fc.constantFrom("k", "1", "toString"), a.inputs, { noNullPrototype: true }),
  ],
  map: (a) => [z.map(z.string(), a.schema), a.inputs.map((item) => new Map([["k", item]]))],
  tagged: (a, b) => [
    z.discriminatedUnion("t", [
      z.object({ t: z.literal("x"), a: a.schema }),
      z.object({ t: z.enum(["y", "z"]), a: b.schema }),
    ]),
    fc.oneof(
      a.inputs.map((a) => ({ t: "x", a, ...hidden })),
      b.inputs.map((a) => ({ t: "z", a })),
    ),
  ],
  union: (a, b) => [
    z.union([z.boolean(), z.object({ n: z.int(), a: a.schema }), z.array(b.schema)]),
    fc.oneof(
      fc.boolean(),
      a.inputs.map((a) => ({ n: 1, a, ...hidden })),
      few(b),
    ),
  ],
  overlap: (a) => [
    z.union([
      z.object({ n: z.int().max(4), a: a.schema }),
      z.object({ n: z.int(), a: a.schema, hash: z.string() }),
    ]),
    fc.tuple(small, a.inputs).map(([n, a]) => ({ n, a, hash: n > 4 ? "kept" : SECRET })),
  ],
  intersection: (a, b) => [
    z.intersection(z.object({ a: a.schema }), z.object({ b: b.schema })),
    fields(a, b, hidden),
  ],
};

const BUILDERS_WITH_LOGIC: Readonly<Record<string, Builder>> = {
  set: (a) => [z.set(a.schema), a.inputs.map((item) => new Set([item]))],
  pairs: (a) => [
    z.map(z.date(), a.schema),
    fc.tuple(dates, a.inputs).map((pair) => new Map([pair])),
  ],
  refined: (a, b) => [
    z.object({ a: a.schema, b: b.schema }).refine(isObject),
    fields(a, b, hidden),
  ],
  renamed: (a) => [
    z.object({ a: a.schema }).transform(({ a }) => ({ c: a })),
    a.inputs.map((a) => ({ a, ...hidden })),
  ],
  prefault: (a) => [
    z.object({ a: z.optional(a.schema), n: z.string().trim().prefault(" x") }),
    sometimes(a),
  ],
};

function samples(hasLogic: boolean, depth: number): Arbitrary<ZodSample> {
  const leaves = fc.constantFrom(...STATED, ...RECURSIVE, ...(hasLogic ? WITH_LOGIC : []));
  if (depth === 0) return leaves;
  const builders = Object.entries({ ...STATED_BUILDERS, ...(hasLogic && BUILDERS_WITH_LOGIC) });
  const parts = samples(hasLogic, depth - 1);
  const built = fc
    .tuple(fc.constantFrom(...builders), parts, parts)
    .map(([[name, build], a, b]) => sample(`${name}(${a.text}, ${b.text})`, ...build(a, b)));
  return fc.oneof(leaves, { weight: 4, arbitrary: built });
}

const STRAYS = [
  undefined,
  null,
  true,
  0,
  2.5,
  11,
  "",
  "ab",
  "😀😀",
  "7",
  "2031-02-30T10:00:00Z",
  [],
  {},
];

/** The same value with one of its parts removed, replaced or given a sibling. */
export function damaged(value: unknown, choices: readonly number[]): unknown {
  const [choice = 0, ...others] = choices;
  const isPlain =
    Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain || others.length === 0 || choice % 5 === 0) return STRAYS[choice % STRAYS.length];
  const entries = Object.entries(value);
  const [name, part] = entries[choice % (entries.length + 1)] ?? [
    Array.isArray(value) ? `${entries.length}` : "other",
  ];
  const changed = damaged(part, others);
  const all = entries
    .filter(([key]) => key !== name)
    .concat(changed === undefined ? [] : [[name, changed]]);
  return Array.isArray(value) ? Object.values(Object.fromEntries(all)) : Object.fromEntries(all);
}

export interface ZodCase {
  readonly text: string;
  readonly schema: z.ZodType;
  /** A valid input. */
  readonly input: unknown;
  /** For `damaged`. */
  readonly choices: readonly number[];
}

/** Random zod schemas with an input each. Without logic, JSON Schema can state all that they check. */
export function zodCases({ hasLogic }: { readonly hasLogic: boolean }): Arbitrary<ZodCase> {
  return fc.noBias(samples(hasLogic, 3)).chain(({ text, schema, inputs }) =>
    fc
      .tuple(inputs, fc.array(fc.nat(1000), { minLength: 4, maxLength: 4 }))
      .map(([input, choices]) => ({
        text,
        schema,
        input,
        choices,
        [fc.toStringMethod]: () => `${text} given ${fc.stringify(input)}, damaged by ${choices}`,
      })),
  );
}
