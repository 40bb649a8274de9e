import { endpoint, get, json, multipart, ok, path, post, webSocket } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { assertLaws, mockService } from "endpoints-ts/testkit";
import * as v from "valibot";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { duringSuite, hosts } from "../harness/index.js";

const baseUrl = "http://in-process";
const at = new Date("2031-01-09T10:00:00.012Z");

/** Sends a value to a handler that returns it. Gives the request's text and what came back. */
async function echo(schema: s.StandardSchema, value: unknown): Promise<[string, unknown]> {
  const api = endpoint(post(path("echo"), json(schema)), ok(json(schema)));
  const serve = inProcessFetch(implement(api, (given) => given));
  let text = "";
  const fetch: typeof serve = async (target, init) => {
    text = await new Response(init?.body).text();
    return serve(target, init);
  };
  const result = await createClient(api, { baseUrl, fetch })(value);
  return [text, result];
}

const ISO = JSON.stringify(at);

test.each<[string, s.StandardSchema, unknown, string]>([
  ["a Set", z.set(z.date()), new Set([at]), `[${ISO}]`],
  ["a Map of strings", z.map(z.string(), z.bigint()), new Map([["a", 1n]]), '{"a":"1"}'],
  ["a Map of Dates", z.map(z.date(), z.int()), new Map([[at, 1]]), `[[${ISO},1]]`],
  ["zod 3's Set", z3.set(z3.date()), new Set([at]), `[${ISO}]`],
  ["zod 3's Map", z3.map(z3.string(), z3.bigint()), new Map([["a", 1n]]), '{"a":"1"}'],
  ["valibot's Set", v.set(v.date()), new Set([at]), `[${ISO}]`],
  ["valibot's Map", v.map(v.string(), v.bigint()), new Map([["a", 1n]]), '{"a":"1"}'],
])("%s travels", async (_, schema, value, text) => {
  expect(await echo(schema, value)).toStrictEqual([text, value]);
});

class Money {
  constructor(readonly cents: number) {}
}
const toMoney = {
  decode: (cents: number) => new Money(cents),
  encode: ({ cents }: Money) => cents,
};

describe("s.twoWay", () => {
  const Price = z.codec(z.int().min(0), z.instanceof(Money), toMoney);
  const Item = s.twoWay(z.object({ price: Price, at: z.date() }));
  const item = { price: new Money(120), at };

  test("has both sides hold the output", async () => {
    expectTypeOf<s.Sent<typeof Item>>().toEqualTypeOf<typeof item>();
    expect(await echo(Item, { ...item, hash: "x" })).toStrictEqual([
      `{"price":120,"at":${ISO}}`,
      item,
    ]);
    const small = s.twoWay(mini.codec(mini.int(), mini.instanceof(Money), toMoney));
    expect(await echo(small, item.price)).toStrictEqual(["120", item.price]);
  });

  test("checks what the sender's conversion gives", async () => {
    await expect(echo(Item, { at, price: new Money(-1) })).rejects.toThrow(/price.*>=0/);
  });

  test("works as a segment and as a query, in the mock and under the laws", async () => {
    const api = endpoint(get(path("items", { most: s.twoWay(Price) }).query(Item)), ok(json(Item)));
    const call = (service: ReturnType<typeof mockService>) =>
      createClient(api, { baseUrl, fetch: inProcessFetch(service) })({ most: new Money(7) }, item);
    const service = implement(api, ({ most }, query) => ({ ...query, price: most }));
    expect(await call(service)).toStrictEqual({ at, price: new Money(7) });
    expect((await call(mockService(api))).price).toBeInstanceOf(Money);
    await assertLaws(api, { runs: 15 });
  });
});

const later = async () => true;

test.each<[string, s.AnySchema, RegExp]>([
  ["a symbol", z.object({ a: z.array(z.symbol()) }), /a symbol.* at a\[\]; describe what travels/],
  [
    "an instance",
    z.object({ a: z.instanceof(Money).optional() }),
    /instance of Money.* at a; .*z\.codec/,
  ],
  ["zod 3's instance", z3.object({ a: z3.instanceof(Money) }), /instance of Money.* at a; /],
  ["valibot's instance", v.object({ a: v.instance(Money) }), /instance of Money.* at a; /],
  ["a file in JSON", z.object({ a: z.file() }), /a file at a; .*multipart/],
  [
    "an async check",
    s.object({ a: z.string().refine(later) }),
    /asynchronous check at a; .*handler/,
  ],
  [
    "a transform in twoWay",
    s.twoWay(z.object({ a: z.string().transform(Number) })),
    /one-way transform inside s\.twoWay at a; write it as z\.codec/,
  ],
])("%s is refused at mount, with its path and the remedy", (_, schema, message) => {
  const api = { add: endpoint(post(path("a"), json(schema)), ok()) };
  expect(() => implement(api, { add: () => {} })).toThrow(message);
});

test("a file inside an upload's field is refused at mount", () => {
  const api = endpoint(
    post(path("a"), multipart(z.object({ a: z.object({ b: z.file() }) }))),
    ok(),
  );
  expect(() => implement(api, () => {})).toThrow(/"a" a file at b; /);
});

test("what a refinement throws is the error that is logged", async () => {
  const Broken = z.string().refine(() => expect.fail("the refinement broke"));
  const logged: unknown[] = [];
  const service = implement(endpoint(get(path("a").query({ q: Broken })), ok()), () => {});
  const response = await inProcessFetch(service, { log: (error) => logged.push(error) })(
    `${baseUrl}/a?q=1`,
    {},
  );
  expect([response.status, `${logged}`]).toEqual([
    500,
    expect.stringContaining("the refinement broke"),
  ]);
});

describe("a socket", () => {
  const Stamp = json(z.object({ at: z.date() }));
  const api = endpoint(get(path("clock")), webSocket({ fromClient: Stamp, fromServer: Stamp }));
  const service = implement(api, () => async (socket) => {
    for await (const { at } of socket) await socket.send({ at: new Date(+at + 1) });
  });
  const server = duringSuite(() => (hosts[0] as (typeof hosts)[number]).start(service));

  test("carries Dates both ways", async () => {
    const socket = await createClient(api, { baseUrl: server().url, sockets: webSockets() })();
    await socket.send({ at });
    const { value } = await socket[Symbol.asyncIterator]().next();
    await socket.close();
    expect(value).toStrictEqual({ at: new Date(+at + 1) });
  });
});
