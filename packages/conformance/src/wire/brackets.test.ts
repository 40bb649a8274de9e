import axios from "axios";
import * as e from "endpoints-ts";
import { urlOf } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { checkLaws } from "endpoints-ts/testkit";
import * as fc from "fast-check";
import * as t from "io-ts";
import qs from "qs";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { duringSuite, hosts, rawRequest } from "../harness/index.js";

type Rule = { is: number } | { not: Rule } | { not: Rule; why: string };
const Rule: t.Type<Rule, unknown> = s.lazy("Rule", () =>
  s.union([
    s.object({ is: s.int() }),
    s.object({ not: Rule, why: s.string() }),
    s.object({ not: Rule }),
  ]),
);
const fields = {
  ids: s.array(s.int()),
  filter: s.optional(
    s.object({
      state: s.optional(s.string()),
      since: s.optional(s.dateTime()),
      owner: s.optional(s.nullable(s.int())),
    }),
  ),
  labels: s.optional(s.record(s.string(), s.string())),
  rows: s.optional(
    s.array(s.object({ n: s.int(), on: s.optional(s.boolean()), tags: s.array(s.string()) })),
  ),
  made: s.optional(s.union([s.int(), s.object({ gte: s.int() })])),
  pay: s.standard(
    z
      .discriminatedUnion("by", [
        z.object({ by: z.literal("card"), code: z.int() }),
        z.object({ by: z.literal("gift"), code: z.string() }),
      ])
      .optional(),
  ),
  span: s.optional(
    t.intersection([
      t.type({ ends: s.tuple([s.int(), s.string()]) }),
      t.partial({ open: t.boolean }),
    ]),
  ),
  rule: s.optional(Rule),
  any: s.optional(s.record(s.string(), t.unknown)),
};
const bracketed = Object.fromEntries(
  Object.entries(fields).map(([name, codec]) => [name, s.bracketed(codec)]),
) as unknown as typeof fields;
const apiOf = (codecs: typeof fields) => ({
  query: e.endpoint(e.get(e.path("q").query(codecs)), e.noContent()),
  form: e.endpoint(e.post(e.path("f"), e.form(codecs)), e.noContent()),
});
const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);
const api = apiOf(bracketed);
const service = implement(api, { query: see, form: see });
const plainService = implement(apiOf(fields), { query: see, form: see });
const FORM = { "content-type": "application/x-www-form-urlencoded" };

const READ: [string, object][] = [
  ["ids[]=1&ids[]=2", { ids: [1, 2] }],
  ["ids%5B1%5D=2&ids%5b0%5d=1", { ids: [1, 2] }],
  ["ids[999999999999999]=2&ids[10]=1", { ids: [1, 2] }],
  ["ids=1&ids[]=2", { ids: [1, 2] }],
  ["ids[]=", {}],
  ["filter[state]=7&filter[other][x]=1", { filter: { state: "7" } }],
  ["filter[state]=a+b&filter[since]=&filter[owner]=", { filter: { state: "a b", owner: null } }],
  [
    "filter[since]=2031-01-09T10:00:00+02:00",
    { filter: { since: new Date("2031-01-09T08:00:00Z") } },
  ],
  ["filter=%7B%22state%22:%22open%22%7D", { filter: { state: "open" } }],
  ["labels[0]=a&labels[toString]=b", { labels: { 0: "a", toString: "b" } }],
  [
    "rows[0][n]=1&rows[1][n]=2&rows[1][tags]=a",
    {
      rows: [
        { n: 1, tags: [] },
        { n: 2, tags: ["a"] },
      ],
    },
  ],
  [
    "rows[][n]=1&rows[][tags][]=a&rows[][tags][]=b&rows[][n]=2&rows[][on]=1",
    {
      rows: [
        { n: 1, tags: ["a", "b"] },
        { n: 2, on: true, tags: [] },
      ],
    },
  ],
  ["made=5", { made: 5 }],
  ["made[gte]=5", { made: { gte: 5 } }],
  ["pay[code]=7&pay[by]=card", { pay: { by: "card", code: 7 } }],
  ["pay[code]=7&pay[by]=gift", { pay: { by: "gift", code: "7" } }],
  ["span[ends][0]=1&span[ends][1]=2&span[open]=true", { span: { ends: [1, "2"], open: true } }],
  ["rule[not][not][is]=1&rule[not][why]=2", { rule: { not: { not: { is: 1 }, why: "2" } } }],
  ["any[a][0]=1&any[b][c]=2", { any: { a: ["1"], b: { c: "2" } } }],
];
const REFUSED: [string, string][] = [
  ["ids[0]=x", "expected an integer"],
  ["ids[a]=1", "expected a list"],
  ["ids[9999999999999999]=1", "at most 15 digits"],
  ["filter[state]=a&filter[state]=b", "expected one value, got 2"],
  ["filter[state][ne]=a", "expected a string"],
  ["filter[]=a", "expected an object"],
  ["filter[state=a", "brackets in pairs"],
  ["filter[state]x=a", "brackets in pairs"],
  ["filter[state]=%E9", "not valid percent-encoded"],
  ["span[ends][0]=1&span[ends][2]=2", "an item at every index"],
  ["any[__proto__][admin]=1", "__proto__"],
  ["any[a][constructor][prototype][admin]=1", "constructor.prototype"],
  [`any${"[a]".repeat(33)}=1`, "at most 32 levels"],
  // Without remembering what it has tried, a reader would need 2^31 tries for this.
  [`rule${"[not]".repeat(31)}[is]=x`, "expected"],
];

describe.each(hosts)("brackets read by $name", (host) => {
  describe.each([
    { codecs: "plain codecs", service: plainService },
    { codecs: "bracketed codecs", service },
  ])("for $codecs", ({ service }) => {
    const server = duringSuite(() => host.start(service));
    const send = async (text: string) => [
      await rawRequest(server().url, `GET /q?${text}`),
      await rawRequest(server().url, "POST /f", FORM, text),
    ];

    test.each(READ)("%s is read", async (text, value) => {
      expect(await send(text)).toMatchObject([{ status: 204 }, { status: 204 }]);
      expect(seen.splice(0)).toEqual(Array(2).fill({ ids: [], ...value }));
    });

    test.each(REFUSED)("%s is refused", async (text, message) => {
      for (const { status, text: answer } of await send(text)) {
        expect([status, answer]).toEqual([400, expect.stringContaining(message)]);
      }
      expect(Object.keys(Object.prototype)).toEqual([]);
    });

    test("what axios sends is read", async () => {
      const value = {
        ids: [1, 2],
        filter: { state: "a&b", since: new Date(0) },
        rows: [{ n: 1, tags: ["x", "y"] }],
      };
      const caller = axios.create({ baseURL: server().url, proxy: false });
      await caller.get("/q", { params: value });
      await caller.post("/f", value, { headers: FORM });
      expect(seen.splice(0)).toEqual([value, value]);
    });
  });
});

test("a parameter whose own name has brackets keeps its value", async () => {
  const url = e.path("q").query({ page: s.array(s.int()), "page[size]": s.array(s.int()) });
  const fetch = inProcessFetch(implement(e.endpoint(e.get(url), e.noContent()), see));
  await fetch("http://in-process/q?page[]=1&page[size]=2&page[size][]=3", {});
  expect(seen.pop()).toEqual({ page: [1], "page[size]": [2, 3] });
});

describe("beside qs", () => {
  // qs also escapes these five, which nobody needs.
  const text = fc.string({ unit: "grapheme" }).filter((one) => !/[!'()*]/.test(one));
  const key = text.filter((one) => /^[^[\]]+$/.test(one) && !(one in {}));
  const values = fc.record({
    ids: fc.array(fc.integer()),
    labels: fc.dictionary(key, text, { minKeys: 1, noNullPrototype: true }),
    rows: fc.array(fc.record({ n: fc.integer(), on: fc.boolean(), tags: fc.array(text) }), {
      minLength: 1,
    }),
    made: fc.oneof(fc.integer(), fc.record({ gte: fc.integer() })),
  });

  test("our client writes the same bytes", () => {
    const property = fc.property(values, (value) => {
      expect(urlOf(api.query, value)).toBe(`/q?${qs.stringify(value)}`);
    });
    fc.assert(property, { seed: 1 });
  });

  test("qs reads what our client writes", () => {
    const value = { filter: { state: "a=b&c" }, rows: [{ n: 1, tags: ["é", ""] }] };
    expect(qs.parse(urlOf(api.query, value).slice(3))).toEqual({
      ...value,
      rows: [{ n: "1", tags: ["é", ""] }],
    });
  });

  test.each<qs.IStringifyOptions>([
    {},
    { arrayFormat: "brackets" },
    { encodeValuesOnly: false, format: "RFC1738" },
  ])("our server reads what it writes with %j", async (options) => {
    const fetch = inProcessFetch(plainService);
    const property = fc.asyncProperty(values, async (value) => {
      await fetch(`http://in-process/q?${qs.stringify(value, options)}`, {});
      expect(seen.pop()).toEqual(value);
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe("what brackets cannot say", () => {
  const sent = (codec: s.AnySchema, value: unknown) =>
    decodeURI(urlOf(e.path("q").query(e.qs("a", s.bracketed(codec))), value));
  const Words = s.array(s.string());

  test("an empty list or map is left out, as a blank would clear it at Stripe", () => {
    expect(sent(s.optional(s.record(s.string(), s.string())), {})).toBe("/q");
    expect(sent(s.object({ b: s.optional(Words), c: s.int() }), { b: [], c: 1 })).toBe("/q?a[c]=1");
  });

  test.each<[s.AnySchema, unknown]>([
    [s.record(s.string(), s.int()), { "b][c": 1 }],
    [s.record(s.string(), s.int()), { "": 1 }],
    [s.object({ b: s.nullable(s.string()) }), { b: null }],
    [s.object({ b: s.withDefault(Words, ["x"]), c: s.int() }), { b: [], c: 1 }],
    [s.standard(z.object({ b: z.array(z.string()).default(["x"]), c: z.int() })), { b: [], c: 1 }],
    [s.array(Words), [["a"], []]],
    [s.array(s.union([s.int(), s.string()])), ["7"]],
  ])("is refused: %#", (codec, value) => {
    expect(() => sent(codec, value)).toThrow(/"a".*cannot be sent/);
  });
});

test("the laws hold", async () => {
  expect(await checkLaws(api, { runs: 50 })).toEqual([]);
});
