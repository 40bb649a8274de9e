import { left, right } from "fp-ts/lib/Either.js";
import { none, some } from "fp-ts/lib/Option.js";
import * as t from "io-ts";
import { PathReporter } from "io-ts/lib/PathReporter.js";
import { expect, test } from "vitest";
import * as s from "../index.js";
import { anyRefusal, decoded, encoded, refusal, written } from "../testing/outcomes.js";

enum Level {
  Low,
  High = 5,
  Named = "High",
}

test.each<[string, t.Mixed, unknown[], unknown[]]>([
  ["length", s.string({ minLength: 2, maxLength: 2 }), ["ab", "😀😀"], ["😀", "abc"]],
  ["pattern", s.string({ pattern: "\\p{Lu}" }), ["aÉ"], ["ae"]],
  ["loose pattern", s.string({ pattern: "^\\_$" }), ["_"], ["a"]],
  ["range", s.number({ exclusiveMinimum: 0, maximum: 1 }), [0.1, 1], [0, 1.1]],
  ["multipleOf", s.number({ multipleOf: 0.01 }), [0.07, -19.99, 0, 1e21], [0.075, 1e-7]],
  [
    "uniqueItems",
    s.array(t.unknown, { uniqueItems: true }),
    [[1, "1"]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  ["tuple", s.tuple([t.number, s.optional(t.number)]), [[1], [1, 2]], [[], [1, 2, 3]]],
  ["enum", s.enumeration(Level), [0, 5, "High"], ["Low", 1, "Named"]],
  ["uuid", s.uuid(), ["123E4567-E89B-12D3-A456-426614174000"], ["123e4567"]],
  ["date", s.date(), ["2000-02-29"], ["1900-02-29", "2031-04-31", "2031-13-01", "2031-1-1"]],
  [
    "dateTime",
    s.dateTime(),
    ["2031-01-09T10:00:00+02:00", "2031-01-09t10:00:00.123456z"],
    ["9 Jan 31", "2031-02-30T00:00:00Z", "2031-01-09T10:00:00", "2031-01-09T24:00:00Z"],
  ],
  ["duration", s.duration(), ["P1Y2DT3S", "P2W"], ["P", "P1DT", "1D"]],
  ["email", s.email(), ["a+b@x-y.org"], ["a@b", "a..b@x.org", "a@b@x.org", "a@-x.org"]],
  ["url", s.url(), ["http://[::1]:80/a?b#c", "mailto:a@x.org"], ["/a", "http://x/a b", "x:%zz"]],
  ["bigint", s.bigint(), ["-12"], [12, "1.5", "0x1", "", "1".repeat(5000)]],
  ["base64", s.base64(), ["", "AQ=="], ["AQ", "A===", "AQ-_"]],
  ["closed", s.object({ a: t.number }, { rest: t.never }), [{ a: 1 }], [{ a: 1, b: 1 }]],
  ["record", s.record(s.enumeration(["a", "b"]), t.number), [{ a: 1 }], [{ c: 1 }, []]],
  ["t.record", t.record(s.enumeration(["a", "b"]), t.number), [{ a: 1, b: 1 }], [{ a: 1 }]],
])("%s", (_, codec, valid, invalid) => {
  for (const json of valid) expect(decoded(codec, json)).not.toEqual(anyRefusal);
  for (const json of invalid) expect(decoded(codec, json)).toEqual(anyRefusal);
});

test("a bigint and a date are exact on the wire", () => {
  expect(written(s.bigint(), 9007199254740995n)).toBe('"9007199254740995"');
  expect(decoded(s.dateTime(), "2031-01-09T10:00:00+02:00")).toEqual(new Date(1925712000000));
});

test("a default is left out by the sender, and is fresh for each receiver", () => {
  const Tags = s.withDefault(t.UnknownRecord, { tags: [] });
  const first = decoded(Tags, undefined) as { tags: string[] };
  first.tags.push("changed");
  expect(decoded(Tags, undefined)).toEqual({ tags: [] });
  expect(written(Tags, undefined)).toBeUndefined();
  expect(Tags.is(undefined)).toBe(false);
  expect(decoded(t.partial({ a: Tags }), {})).toEqual({ a: { tags: [] } });
});

test("what cannot work is refused where it is defined", () => {
  expect(() => s.withDefault(s.int({ minimum: 1 }), 0)).toThrow("default does not fit");
  expect(() => s.string({ minLength: 3, maxLength: 2 })).toThrow("between 3 and 2");
  expect(() => s.taggedUnion("kind", [s.object({ kind: t.string })])).toThrow('field "kind"');
  expect(() => s.array({} as t.Mixed)).toThrow("Expected a schema");
});

test("objects are derived from one another", () => {
  const User = s.object({ id: s.int(), role: s.withDefault(t.string, "guest") });
  const json = { id: 1, role: "admin", age: 3 };
  expect(decoded(s.pick(User, "id"), json)).toEqual({ id: 1 });
  expect(decoded(s.omit(User, "id"), json)).toEqual({ role: "admin" });
  expect(decoded(s.extend(User, { age: t.number }), json)).toEqual(json);
  expect(decoded(s.partial(User), {})).toStrictEqual({});
});

test("an Option is absent in an object and null in an array", () => {
  const Maybe = s.option(s.int());
  expect(written(s.object({ a: Maybe, b: Maybe }), { a: none, b: some(1) })).toBe('{"b":1}');
  expect(written(t.array(Maybe), [none, some(1)])).toBe("[null,1]");
  expect(decoded(s.object({ a: Maybe, b: Maybe }), { b: null })).toEqual({ a: none, b: none });
});

test("a file passes as itself, but has no JSON text", () => {
  const Image = s.file({ maxBytes: 3, mediaTypes: ["image/*"] });
  const image = new File(["abc"], "a.png", { type: "image/png" });
  expect(decoded(Image, image)).toBe(image);
  expect(encoded(Image, image)).toBe(image);
  expect(written(Image, image)).toEqual(anyRefusal);
  expect(decoded(Image, new File(["abcd"], "a", { type: "image/png" }))).toEqual(
    refusal("expected a file of at most 3 bytes, got a file of 4 bytes (image/png)"),
  );
  expect(decoded(Image, new File([], "a"))).toEqual(anyRefusal);
});

test("xmap converts both ways, also in a union", () => {
  const Link = s.xmap(
    s.url(),
    (text) => new URL(text),
    (link) => link.href.toString(),
  );
  expect(decoded(Link, "https://x.org/")).toBeInstanceOf(URL);
  const Mixed = t.array(t.union([Link, t.number, t.null]));
  expect(written(Mixed, [new URL("https://x.org"), 1, null])).toBe('["https://x.org/",1,null]');
  expect(() => written(Link, 1)).toThrow(TypeError);
  expect(written(Link, undefined)).toEqual(refusal("expected an absolute URL, got nothing"));
});

test("xmapPartial refuses in the user's words, and a thrown error is not a refusal", () => {
  const Even = s.xmapPartial(s.int(), (n) => (n % 2 ? left(["odd", "very"]) : right(n)), Number);
  expect(decoded(s.object({ n: Even }), { n: 1 })).toEqual(refusal("n: odd", "n: very"));
  const Broken = s.xmap(t.string, JSON.parse, String);
  expect(() => decoded(Broken, "{")).toThrow(SyntaxError);
});

test("they are real io-ts codecs", () => {
  const Event = t.type({ days: t.array(s.object({ at: s.dateTime() })) });
  expect(Event.encode({ days: [{ at: new Date(0) }] })).toEqual({
    days: [{ at: "1970-01-01T00:00:00.000Z" }],
  });
  expect(PathReporter.report(Event.decode({ days: [{ at: 1 }] }))).toEqual([
    "days[0].at: expected a date-time such as 2031-01-09T10:00:00Z, got 1",
  ]);
});

test.each([
  ["0123456789Z", "012Z"],
  ["00000000009Z", "000Z"],
  ["9999999999999999999999z", "999Z"],
  ["0123456789+00:00", "012Z"],
  ["1Z", "100Z"],
])("a date-time's fraction .%s is cut at the millisecond", (fraction, expected) => {
  expect(decoded(s.dateTime(), `2031-01-09T10:00:00.${fraction}`)).toEqual(
    new Date(`2031-01-09T10:00:00.${expected}`),
  );
});
