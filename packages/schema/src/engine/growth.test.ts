import fc from "fast-check";
import { none, some } from "fp-ts/lib/Option.js";
import * as t from "io-ts";
import * as extra from "io-ts-types";
import { expect, test } from "vitest";
import { compiledEngine } from "../compiled/index.js";
import * as s from "../index.js";
import { outlineOf, shapeOf } from "../shape/index.js";
import { anyRefusal, decoded, refusal, written } from "../testing/outcomes.js";
import { defaultLimits, Invalid } from "./engine.js";
import { plainEngine } from "./plain.js";

/** A way for a level of a recursive codec to hold the next, with the JSON around that level. */
type Link = readonly [name: string, codec: (next: t.Mixed) => t.Mixed, json?: "list" | "field"];

const byHand = (inner: t.Mixed): t.Mixed =>
  new t.Type("ByHand", inner.is, inner.validate, inner.encode);
const anyOrder = { equals: () => false, compare: () => -1 as const };

/** Makes a new object on each call, so nothing can be remembered by that object. */
const boxed = (inner: t.Mixed): t.Mixed =>
  s.xmap(
    inner,
    (content) => ({ content }),
    ({ content }) => ({ ...content }),
  );

const links: Link[] = [
  ["optionFromNullable", (next) => extra.optionFromNullable(next)],
  ["with a wire", (next) => s.withWire(extra.optionFromNullable(next), s.nullable(next))],
  ["nonEmptyArray", (next) => extra.nonEmptyArray(next), "list"],
  ["setFromArray", (next) => extra.setFromArray(next, anyOrder), "list"],
  ["withMessage", (next) => extra.withMessage(next, () => "no")],
  ["pipe", (next) => t.unknown.pipe(next)],
  ["by hand", byHand],
  ["by hand, twice", (next) => byHand(byHand(t.type({ in: next }))), "field"],
  ["by hand, over a union", (next) => byHand(t.union([t.intersection([next, t.null]), next]))],
  ["converted", (next) => boxed(byHand(boxed(s.object({ in: next })))), "field"],
  [
    "beside a plain member",
    (next) => s.union([s.object({ in: byHand(next), x: t.null }), s.object({ in: next })]),
    "field",
  ],
  ["plain", (next) => next],
];

let visits = 0;
const counted = t.refinement(t.number, () => ++visits < 1e5 || expect.unreachable());

function recursive(chosen: readonly Link[], byIoTs: boolean): t.Mixed {
  const define = (): t.Mixed => {
    const fields = chosen.map(([, link], index) => [`f${index}`, s.optional(link(codec))]);
    return s.object({ n: counted, ...Object.fromEntries(fields) });
  };
  const codec: t.Mixed = byIoTs ? t.recursion("Node", define) : s.lazy("Node", define);
  return codec;
}

/** Each level takes the next link in turn, and reading its `n` counts as a visit. */
function chain(chosen: readonly Link[], levels: number, end: unknown): unknown {
  let json: unknown = { n: end };
  for (let level = 0; level < levels; level++) {
    const index = level % chosen.length;
    const around = chosen[index]?.[2];
    const next = around === "list" ? [json] : around ? { in: json } : json;
    json = { n: 1, [`f${index}`]: next };
  }
  return json;
}

/** Counts what the engine lists as well, since measuring and pruning run no user's logic. */
function workOf(job: () => unknown): number {
  const { keys, values } = Object;
  const counting =
    <List>(list: (source: object) => List) =>
    (source: object): List => {
      visits++;
      return list(source);
    };
  Object.assign(Object, { keys: counting(keys), values: counting(values) });
  visits = 0;
  try {
    job();
    return visits;
  } finally {
    Object.assign(Object, { keys, values });
  }
}

function expectLinear(chosen: readonly Link[], byIoTs: boolean): void {
  const codec = recursive(chosen, byIoTs);
  for (const engine of [plainEngine, compiledEngine]) {
    const decode = engine.decoder(codec, defaultLimits);
    const write = engine.serializer(codec, defaultLimits);
    const workAt = (levels: number): number[] => {
      const json = chain(chosen, levels, 1);
      const value = decode(json);
      expect(write(value)).toBe(JSON.stringify(json));
      expect(decode(chain(chosen, levels, "bad"))).toBeInstanceOf(Invalid);
      return [
        () => decode(json),
        () => decode(chain(chosen, levels, "bad")),
        () => write(value),
        () => codec.is(value),
      ].map(workOf);
    };
    const [short, medium, long] = [12, 24, 36].map(workAt) as [number[], number[], number[]];
    // Each further level costs the same.
    expect(long.map((work, job) => work - (medium[job] as number))).toEqual(
      medium.map((work, job) => work - (short[job] as number)),
    );
  }
}

for (const link of links)
  test(`work through ${link[0]} inside recursion is linear`, () => expectLinear([link], false));

test("work is linear through any mix of custom codecs", () => {
  const mixes = fc.array(fc.constantFrom(...links), { minLength: 2, maxLength: 4 });
  fc.assert(fc.property(mixes, fc.boolean(), expectLinear), { seed: 12, numRuns: 20 });
});

test("depth is counted across custom codecs, and a cycle is refused", () => {
  const chosen = links.slice(0, 1);
  const codec = recursive(chosen, false);
  const tooDeep = refusal("expected at most 256 levels of nesting, got more");
  const deepest = decoded(codec, chain(chosen, 255, 1));
  expect(written(codec, deepest)).toBe(JSON.stringify(chain(chosen, 255, 1)));
  expect(decoded(codec, chain(chosen, 256, 1))).toEqual(tooDeep);
  expect(written(codec, { n: 1, f0: some(deepest) })).toEqual(tooDeep);
  const cycle: Record<string, unknown> = { n: 1 };
  cycle.f0 = some(cycle);
  expect(written(codec, cycle)).toEqual(tooDeep);
});

test("nothing is remembered from one value to the next", () => {
  const codec = recursive(links.slice(0, 1), false);
  const last: Record<string, unknown> = { n: 1, f0: none };
  const value = [1, 2, 3, 4].reduce<unknown>((next) => ({ n: 1, f0: some(next) }), last);
  expect(written(codec, value)).toContain('{"n":1,"f0":null}');
  last.n = "bad";
  expect(written(codec, value)).toEqual(anyRefusal);
});

test.each([s.lazy, t.recursion] as ((name: string, define: () => t.Mixed) => t.Mixed)[])(
  "a collection of io-ts-types may hold the codec that is being defined (%#)",
  (lazy) => {
    const Tree: t.Mixed = lazy("Tree", () =>
      s.taggedUnion("kind", [
        s.object({ kind: t.literal("node"), kids: s.optional(extra.nonEmptyArray(Tree)) }),
      ]),
    );
    expect(outlineOf(Tree).types).toEqual(new Set(["json"]));
    const given = { kind: "node", kids: [{ kind: "node", pin: 1 }] };
    expect(written(Tree, given)).toBe('{"kind":"node","kids":[{"kind":"node"}]}');
    expect(decoded(Tree, { kind: "node", kids: [] })).toEqual(anyRefusal);

    const Nest: t.Mixed = lazy("Nest", () => t.union([t.null, extra.nonEmptyArray(Nest)]));
    expect(decoded(Nest, [[null]])).toEqual([[null]]);
    expect(shapeOf(Nest).kind).toBe("lazy");
  },
);
