import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  failureOf,
  hosts,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const ODD = `a"b'\\c\n\u2028\`\${x}`;
const Id = t.type({ id: t.number });
const Value = s.object({
  user: s.optional(t.type({ id: t.number, friends: t.array(t.record(t.string, Id)) })),
  union: s.optional(t.union([t.type({ a: t.number }), t.type({ a: t.number, b: t.number })])),
  three: s.optional(s.nullable(t.string)),
  big: s.optional(s.bigint()),
  x: s.optional(t.number),
  at: s.optional(s.dateTime()),
  items: s.optional(t.array(t.type({ qty: s.int() }))),
  pin: s.optional(s.annotate(s.int(), { secret: true })),
  [ODD]: s.optional(t.string),
  labels: s.optional(s.record(t.string, t.unknown)),
  own: s.optional(t.partial({ constructor: t.unknown, toString: t.unknown })),
  pet: s.optional(
    s.taggedUnion("kind", [
      t.type({ kind: t.literal("cat"), lives: s.int() }),
      t.type({ kind: t.literal("dog"), breed: t.string }),
    ]),
  ),
});
type Value = t.TypeOf<typeof Value>;
const api = {
  take: e.endpoint(e.post(e.path("value"), e.json(Value)), e.noContent()),
  give: e.endpoint(e.get(e.path("value")), e.ok(e.json(Value))),
};
let held: Value = {};
const service = implement(api, {
  take: (value) => {
    held = value;
  },
  give: () => held,
});
const JSON_TYPE = { "content-type": "application/json" };

const EXACT: [string, Value, string][] = [
  ["the wider member of a union", { union: { a: 1, b: 2 } }, '{"union":{"a":1,"b":2}}'],
  ["an absent field", {}, "{}"],
  ["null", { three: null }, '{"three":null}'],
  ["a bigint", { big: 9007199254740995n }, '{"big":"9007199254740995"}'],
  ["a date", { at: new Date(0) }, '{"at":"1970-01-01T00:00:00.000Z"}'],
  ["an odd name", { [ODD]: "\ud83d" }, JSON.stringify({ [ODD]: "\ud83d" })],
  ["names that objects inherit", { own: {} }, '{"own":{}}'],
];
const WIDE = { user: { id: 5, pinHash: "z", friends: [{ k: { id: 6, pinHash: "y" } }] }, z: 1 };
const NARROW = { user: { id: 5, friends: [{ k: { id: 6 } }] } };
const UNSENDABLE: Value[] = [{ x: Number.NaN }, { x: Infinity }, { at: new Date(Number.NaN) }];
const PROTO = '{"__proto__":{"x":1},"labels":{"__proto__":{"admin":true},"constructor":1}}';

function expectPlain({ labels, x }: Value) {
  expect([x, labels?.admin, Object.keys(Object.prototype)]).toEqual([undefined, undefined, []]);
  expect(Object.entries(labels ?? {})).toEqual([
    ["__proto__", { admin: true }],
    ["constructor", 1],
  ]);
}

describe.each(hosts)("JSON values on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const take = (text: string) => rawRequest(server().url, "POST /value", JSON_TYPE, text);
  const give = (value: Value) => {
    held = value;
    return rawRequest(server().url, "GET /value");
  };

  test.each(EXACT)("%s is exact both ways", async (_, value, text) => {
    expect((await take(text)).status).toBe(204);
    expect(held).toStrictEqual(value);
    expect((await give(value)).text).toBe(text);
  });

  test("only described fields travel, at any depth", async () => {
    await take(JSON.stringify(WIDE));
    expect(held).toStrictEqual(NARROW);
    expect((await give(WIDE)).text).toBe(JSON.stringify(NARROW));
  });

  test.each([
    ['{"x":null}', "body x: expected a number, got null"],
    ['{"x":1e999}', "body x: expected a number, got Infinity"],
    [
      '{"items":[{"qty":1},{"qty":2},{"qty":"3"}]}',
      'body items[2].qty: expected an integer, got "3"',
    ],
    ['{"items":[{"qty":9007199254740993}]}', "body items[0].qty: expected an integer"],
    ['{\n  "x": 1,\n  oops\n}', "is not valid JSON at line 3, column 3"],
    ['{"pet":{}}', 'body pet.kind: expected "cat" or "dog", got nothing'],
    ['{"pet":{"kind":"eel"}}', 'body pet.kind: expected "cat" or "dog", got "eel"'],
    ['{"pet":{"kind":"cat","lives":"9"}}', 'body pet.lives: expected an integer, got "9"'],
    ['{"pin":"1234"}', "body pin: expected an integer, got a hidden value"],
  ])("%j is refused", async (text, message) => {
    expect(await take(text)).toMatchObject({
      status: 400,
      json: [expect.stringContaining(message)],
    });
  });

  test.each(UNSENDABLE)("%o from a handler is a 500, logged with its path", async (value) => {
    expect(await give(value)).toMatchObject({ status: 500, json: ["Internal Server Error"] });
    expect(server().logged.pop()).toContain(`body ${Object.keys(value)[0]}: expected`);
  });
});

describe.each(transports)("JSON values on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const client = (text = "{}") => {
    peer().answer(({ line }) => (/^GET/.test(line) ? reply(200, JSON_TYPE, text) : reply(204)));
    return createClient(api, { baseUrl: peer().url, transport });
  };

  test.each(EXACT)("%s is exact both ways", async (_, value, text) => {
    expect(await client(text).give()).toStrictEqual(value);
    await client().take(value);
    expect(peer().requests).toMatchObject([{ headers: JSON_TYPE, text }]);
  });

  test("only described fields travel, at any depth", async () => {
    expect(await client(JSON.stringify(WIDE)).give()).toStrictEqual(NARROW);
    await client().take(WIDE);
    expect(peer().requests[0]?.text).toBe(JSON.stringify(NARROW));
  });

  test.each(UNSENDABLE)("%o is refused by name, unsent", async (value) => {
    expect(await failureOf(client().take(value))).toMatchObject({
      kind: "request",
      messages: [expect.stringContaining(`body ${Object.keys(value)[0]}: expected`)],
    });
    expect(peer().requests).toEqual([]);
  });

  test("__proto__ is plain data", async () => expectPlain(await client(PROTO).give()));
});
