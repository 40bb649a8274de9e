import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import * as s from "../index.js";
import { anyRefusal, decoded, encoded, refusal, written } from "../testing/outcomes.js";
import { defaultLimits, type Invalid } from "./engine.js";
import { plainEngine } from "./plain.js";
import { formatPath } from "./text.js";

describe("only described fields travel", () => {
  const Id = t.type({ id: t.number });
  test.each<[string, t.Mixed, unknown, unknown]>([
    ["t.type", Id, { id: 5, pinHash: "z" }, { id: 5 }],
    ["nested", t.record(t.string, t.array(Id)), { k: [{ id: 5, x: 1 }] }, { k: [{ id: 5 }] }],
    [
      "intersection",
      t.intersection([t.type({ a: Id }), t.partial({ a: t.type({ n: t.number }) })]),
      { a: { id: 5, n: 1, x: 1 }, y: 1 },
      { a: { id: 5, n: 1 } },
    ],
    [
      "overlapping union",
      t.union([Id, t.type({ id: t.number, b: Id })]),
      { id: 1, b: { id: 2, x: 1, y: 2 } },
      { id: 1, b: { id: 2 } },
    ],
    ["t.tuple", t.tuple([t.number]), [1, 2], [1]],
    ["t.record keys", t.record(s.uuid(), t.number), { a: 1 }, {}],
  ])("%s", (_, codec, given, kept) => {
    expect(decoded(codec, given)).toStrictEqual(kept);
    expect(written(codec, given)).toBe(JSON.stringify(kept));
  });
});

test("optional and nullable keep three states", () => {
  const Patch = s.object({ a: s.optional(s.nullable(s.int())), b: s.optional(s.int()) });
  for (const value of [{}, { a: null }, { a: 1 }]) {
    expect(decoded(Patch, value)).toStrictEqual(value);
    expect(encoded(Patch, value)).toStrictEqual(value);
  }
  expect(decoded(Patch, { b: null })).toEqual(refusal("b: expected an integer, got null"));
});

test("__proto__ and constructor are plain data, and are never inherited", () => {
  const fields = { ["__proto__"]: s.optional(t.unknown), constructor: s.optional(t.string) };
  const text = '{"__proto__":{"admin":true},"constructor":"c"}';
  for (const codec of [s.object(fields), t.UnknownRecord, t.record(t.string, t.unknown)]) {
    const value = decoded(codec, JSON.parse(text.replace(',"constructor":"c"', "")));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.keys(value as object)).toEqual(["__proto__"]);
    expect(written(codec, JSON.parse(text))).toBe(text);
    expect(written(codec, {})).toBe("{}");
  }
});

test("a class instance is read through its getters", () => {
  class Row {
    get id() {
      return 4;
    }
  }
  expect(written(t.type({ id: t.number }), new Row())).toBe('{"id":4}');
});

test.each([Number.NaN, Infinity, new Date(Number.NaN), 1n, () => 1, new Map(), [undefined]])(
  "%s is never sent as null or dropped",
  (value) => {
    for (const codec of [t.unknown, t.number, s.dateTime(), t.array(s.optional(t.number))])
      expect(written(t.type({ a: codec }), { a: value })).toEqual(anyRefusal);
  },
);

describe("messages", () => {
  test("say where and what, all at once", () => {
    const Order = t.type({ id: s.uuid(), items: t.array(s.object({ qty: s.int() })) });
    expect(decoded(Order, { items: [{ qty: 1 }, { qty: 2 ** 53 }, { qty: "x" }] })).toEqual(
      refusal(
        "id: expected a UUID, got nothing",
        "items[1].qty: expected an integer below 2^53 in size, or else s.int64() (import --int64), got about 9007199254740992",
        'items[2].qty: expected an integer, got "x"',
      ),
    );
    expect(formatPath(["a b", 0, "1", "c"])).toBe('["a b"][0]["1"].c');
  });

  const Circle = t.type({ kind: t.literal("circle"), r: t.number });
  const Square = s.object({ kind: t.literal("square"), side: t.number });
  test.each([s.taggedUnion("kind", [Circle, Square]), t.union([Circle, t.null, Square])])(
    "of a tagged union concern one variant",
    (Figure) => {
      const tags = 'kind: expected "circle" or "square", got';
      expect(decoded(Figure, {})).toEqual(refusal(`${tags} nothing`));
      expect(decoded(Figure, { kind: "oval" })).toEqual(refusal(`${tags} "oval"`));
      expect(decoded(Figure, { kind: "square" })).toEqual(
        refusal("side: expected a number, got nothing"),
      );
    },
  );

  test("of any other union concern the member that was meant", () => {
    const Mixed = t.union([s.string({ minLength: 2 }), Circle, Square, t.array(t.number)]);
    expect(decoded(Mixed, 1)).toEqual(refusal("expected a string, an object or an array, got 1"));
    expect(decoded(Mixed, "a")).toEqual(refusal('expected at least 2 characters, got "a"'));
    expect(decoded(Mixed, { kind: "square", r: 1 })).toEqual(
      refusal("side: expected a number, got nothing"),
    );
  });

  test("are cut", () => {
    const failure = plainEngine.decoder(t.array(t.number), defaultLimits)(Array(5000).fill(""));
    expect((failure as Invalid).problems).toHaveLength(101);
    expect(decoded(t.number, "x".repeat(500))).toEqual(
      refusal(`expected a number, got "${"x".repeat(80)}"... (cut from 500 characters)`),
    );
  });

  const pin = s.annotate(s.string({ maxLength: 2 }), { secret: true });
  const quoting = s.xmapPartial(
    t.string,
    (text) => ({ _tag: "Left", left: `bad ${text}` }),
    String,
  );
  test.each<[t.Mixed, unknown]>([
    [pin, "hunter2"],
    [s.optional(pin), "hunter2"],
    [t.array(pin), "hunter2"],
    [s.withWire(pin, t.number), "hunter2"],
    [t.array(t.type({ pin })), { pin: "hunter2" }],
    [t.union([t.type({ pin: t.number }), t.type({ pin })]), { pin: "hunter2" }],
    [t.intersection([t.type({ pin: t.number }), t.type({ pin })]), { pin: "hunter2" }],
    [t.refinement(s.annotate(t.string, { secret: true }), () => false), "hunter2"],
    [s.annotate(quoting, { secret: true }), "hunter2"],
    [s.annotate(t.record(t.string, t.number), { secret: true }), { hunter2: "x" }],
  ])("never show a secret (%#)", (codec, json) => {
    expect(decoded(codec, json)).toEqual(anyRefusal);
    expect(JSON.stringify(decoded(codec, json))).not.toContain("hunter2");
  });
});

describe("limits", () => {
  const nested = (levels: number) => JSON.parse("[".repeat(levels) + "]".repeat(levels));
  const Nest: t.Mixed = t.recursion("Nest", () => t.array(Nest));
  const tooDeep = refusal("expected at most 256 levels of nesting, got more");

  test.each([Nest, t.unknown, t.UnknownArray.pipe(Nest)])("nesting is bounded (%#)", (codec) => {
    expect(decoded(codec, nested(256))).toEqual(nested(256));
    expect(decoded(codec, nested(257))).toEqual(tooDeep);
    expect(decoded(codec, nested(50_000))).toEqual(tooDeep);
    expect(written(codec, nested(50_000))).toEqual(tooDeep);
  });

  test.each([Nest, t.unknown, t.UnknownArray.pipe(Nest)])("a cycle is refused (%#)", (codec) => {
    const cycle: unknown[] = [];
    cycle.push(cycle, cycle);
    expect(written(codec, cycle)).toEqual(tooDeep);
  });

  test.each([1, "bad"])("overlapping recursive unions stay linear, ending in %s", (end) => {
    let visits = 0;
    const counted = t.refinement(t.number, () => ++visits < 1e4 || expect.unreachable());
    const Chain: t.Mixed = t.recursion("Chain", () =>
      t.union([
        t.type({ n: counted, next: Chain, a: t.string }),
        t.type({ n: counted, next: Chain }),
        t.number,
      ]),
    );
    let json: unknown = end;
    for (let level = 0; level < 100; level++) json = { n: 1, next: json };
    for (const job of ["decoder", "encoder"] as const) {
      visits = 0;
      plainEngine[job](Chain, defaultLimits)(json);
      expect(visits).toBe(200);
    }
  });
});

test("None travels as null where absence means something else", () => {
  const none = { _tag: "None" } as const;
  const bio = s.option(t.string);
  const Profile = s.object({ bio });
  const Defaulted = s.object({ bio: s.withDefault(bio, { _tag: "Some", value: "new here" }) });
  for (const codec of [s.partial(Profile), Defaulted]) {
    expect(written(codec, { bio: none })).toBe('{"bio":null}');
    expect(decoded(codec, encoded(codec, { bio: none }))).toEqual({ bio: none });
    expect(written(codec, {})).toBe("{}");
  }
  for (const codec of [Profile, t.partial({ bio })]) {
    expect(written(codec, { bio: none })).toBe("{}");
    expect(decoded(codec, {})).toEqual({ bio: none });
  }
});
