import { endpoint, get, json, path, text, webSocket } from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { decodeJson, encodeJson } from "@endpoints-ts/schema/shape";
import * as fc from "fast-check";
import * as t from "io-ts";
import * as types from "io-ts-types";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { arbitraryOf, requestArbitrary, responseArbitrary, supply } from "./index.js";
import { Book, Tree, zoo } from "./testing/zoo.js";

const some = <T>(arbitrary: fc.Arbitrary<T>, numRuns = 200) =>
  fc.sample(arbitrary, { seed: 1, numRuns });

const Expression: t.Mixed = t.recursion("Expression", () =>
  t.union([
    t.type({ left: Expression, right: Expression, third: Expression }),
    t.type({ value: t.number }),
  ]),
);

const codecs: Record<string, s.AnyCodec> = {
  book: Book,
  tree: Tree,
  expression: Expression,
  longString: s.string({ minLength: 300, maxLength: 301 }),
  pattern: s.string({ pattern: "^[A-Z]{2}\\d{4}$" }),
  patternAndLength: s.string({ pattern: "^[a-f]+$", minLength: 20, maxLength: 22 }),
  lookahead: s.string({ pattern: "^(?=.*\\d)(?!a)\\w{4,8}\\b$" }),
  formats: t.tuple([s.uuid(), s.email(), s.url(), s.date(), s.duration()]),
  converted: t.tuple([s.bigint(), s.base64(), s.dateTime()]),
  narrow: s.number({ exclusiveMinimum: 0, exclusiveMaximum: 0.001 }),
  far: s.int({ minimum: 1e12, multipleOf: 7 }),
  negative: s.int({ exclusiveMaximum: -5000 }),
  cents: s.number({ minimum: 0.05, maximum: 0.09, multipleOf: 0.01 }),
  unique: s.array(s.enumeration(["a", "b", "c", "d"]), { minItems: 3, uniqueItems: true }),
  tuple: s.tuple([t.string, s.optional(t.number), s.optional(t.boolean)]),
  record: s.record(s.uuid(), s.option(t.number)),
  map: s.map(t.string, Book),
  intersection: t.intersection([
    t.type({ a: t.string }),
    t.partial({ a: t.literal("x"), b: t.Int }),
  ]),
  refinement: t.refinement(t.Int, (n) => n % 5 === 0),
  throwing: s.xmap(t.string, BigInt, String),
  unknown: t.UnknownRecord,
  foreign: t.tuple([
    types.NumberFromString,
    types.DateFromISOString,
    types.UUID,
    types.nonEmptyArray(t.string),
  ]),
  handWritten: new t.Type(
    "Even",
    t.number.is,
    (u, c) => (typeof u === "number" && u % 2 === 0 ? t.success(u) : t.failure(u, c)),
    t.identity,
  ),
  zod: s.standard(
    z.object({
      id: z.uuid(),
      email: z.email(),
      at: z.iso.datetime(),
      code: z.string().regex(/^X\d{6}$/),
      size: z.int().min(5000).max(5010),
      tags: z.array(z.string().min(30)).min(6),
      length: z.string().transform((text) => text.length),
    }),
  ),
};

describe.each([false, true])("with plausible: %s", (plausible) => {
  test.each(Object.entries(codecs))(
    "values of %s vary, can be sent and are accepted",
    (_, codec) => {
      const texts = some(arbitraryOf(codec, { plausible })).map((value) => {
        const json = encodeJson(codec, value);
        if (json._tag === "Left") throw new Error(JSON.stringify(json.left));
        expect(decodeJson(codec, JSON.parse(JSON.stringify(json.right)))._tag).toBe("Right");
        return JSON.stringify(json.right);
      });
      expect(new Set(texts).size).toBeGreaterThan(3);
    },
  );
});

test("recursion goes several levels deep", () => {
  const depthOf = (tree: t.TypeOf<typeof Tree>): number =>
    1 + Math.max(0, ...tree.children.map(depthOf));
  expect(Math.max(...some(arbitraryOf(Tree)).map(depthOf))).toBeGreaterThan(2);
});

test("a field has each of its states, and a default is sometimes left to apply", () => {
  const books = some(arbitraryOf(Book));
  const states = books.map(({ contact }) => (contact === null ? "null" : typeof contact));
  expect(new Set(states)).toEqual(new Set(["null", "undefined", "string"]));
  expect(new Set(books.map((book) => "copies" in book)).size).toBe(2);
});

test("a failure shrinks within the constraints", () => {
  const arbitrary = arbitraryOf(s.array(s.int({ minimum: 10, maximum: 99 }), { minItems: 2 }));
  expect(
    fc.check(
      fc.property(arbitrary, () => false),
      { seed: 1 },
    ).counterexample,
  ).toEqual([[10, 10]]);
});

describe("an opaque refinement", () => {
  const Code = t.refinement(t.string, (text) => text.startsWith("CODE-"), "Code");
  const Order = t.type({ codes: s.array(Code, { minItems: 1 }) });

  test("that nothing passes is an error that names it", () => {
    expect(() => some(arbitraryOf(Order))).toThrow(/no value for Code in 2000 tries.*supply/);
  });

  test("takes supplied values at any depth, and they are checked", () => {
    const given = (code: string) =>
      some(arbitraryOf(Order, { supplies: [supply(Code, fc.constant(code))] }));
    expect(new Set(given("CODE-1").flatMap(({ codes }) => codes))).toEqual(new Set(["CODE-1"]));
    expect(() => given("other")).toThrow("A value supplied for Code does not fit it");
  });

  test("takes its examples", () => {
    expect(some(arbitraryOf(s.annotate(Code, { examples: ["CODE-2"] })), 1)).toEqual(["CODE-2"]);
  });
});

const Endless: t.Mixed = t.recursion("Endless", () => t.type({ next: Endless }));

test.each<[string, s.AnyCodec]>([
  ["endless recursion", Endless],
  ["never", s.object({ a: t.never })],
  ["no integer in range", s.int({ minimum: 0.2, maximum: 0.8 })],
  ["too few distinct items", s.array(t.boolean, { minItems: 3, uniqueItems: true })],
  ["a pattern longer than the limit", s.string({ pattern: "^a{5}$", maxLength: 3 })],
  ["a contradiction", t.intersection([t.string, t.number])],
])("%s is an error, not a hang", (_, codec) => {
  expect(() => some(arbitraryOf(codec))).toThrow("Found no value");
});

test("a response takes each declared status, and a range only those left to it", () => {
  const statuses = new Set(some(responseArbitrary(zoo.books.add)).map(({ status }) => status));
  expect([...statuses].sort()).toEqual([201, 400, 404, 409, 422, 429]);
  expect(new Set(some(responseArbitrary(zoo.books.remove)))).toEqual(new Set([true, false]));
});

test("a socket's session sends one message at once, and one for each that it gets", async () => {
  const chat = endpoint(get(path()), webSocket({ fromClient: text(), fromServer: json(s.int()) }));
  const sent: number[] = [];
  await some(responseArbitrary(chat), 1)[0]?.({
    send: async (message) => void sent.push(message),
    close: () => {},
    closed: new Promise(() => {}),
    async *[Symbol.asyncIterator]() {
      yield* ["a", "b"];
    },
  });
  expect(sent.map(Number.isInteger)).toEqual([true, true, true]);
});

test("a request holds awkward text where it can travel", () => {
  const requests = some(requestArbitrary(zoo.texts));
  expect(requests.some(([segment]) => segment.includes("/"))).toBe(true);
  expect(
    requests.some(([, , , query]) => query.repeated?.some((text) => text.includes("😀"))),
  ).toBe(true);
});
