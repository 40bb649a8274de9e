import { runInNewContext } from "node:vm";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { httpDate } from "endpoints-ts/headers";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { collect, duringSuite, failureOf, pairs } from "../harness/index.js";

const foreign = <T>(make: () => T): T => runInNewContext(`(${make})()`);
const values = () => ({
  at: new Date(1000),
  list: [new Date(2000)],
  bytes: Uint8Array.of(1, 2),
  map: new Map([["a", 1]]),
  record: { a: 1 },
  any: { deep: [{ a: 1 }] },
});
const bytes = () => Uint8Array.of(0, 255);
const date = () => new Date(1000);

const Values = s.object({
  at: s.dateTime(),
  list: s.array(s.dateTime()),
  bytes: s.base64(),
  map: s.map(s.string(), s.int()),
  record: s.record(s.string(), s.int()),
  any: t.unknown,
});
const since = { since: httpDate() };
const api = {
  json: e.endpoint(e.post(e.path("json"), e.json(Values)), e.ok(e.json(Values))),
  bytes: e.endpoint(e.post(e.path("bytes"), e.bytes()), e.ok(e.bytes())),
  chunks: e.endpoint(e.post(e.path("chunks"), e.byteChunks()), e.ok(e.byteChunks())),
  raw: e.endpoint(e.post(e.path("raw"), e.raw()), e.ok(e.raw())),
  dates: e.endpoint(
    e.get(e.path("dates").query({ at: s.dateTime() })).addHeaders(since),
    e.ok().addHeaders(since),
  ),
};

describe.each(pairs)("values of another realm, $name", (pair) => {
  let got: unknown;
  function answer<T>(given: unknown, make: () => T): T {
    got = given;
    return foreign(make);
  }
  const joined = async (chunks: AsyncIterable<Uint8Array>) => [
    ...Buffer.concat(await collect(chunks)),
  ];
  const link = duringSuite(() =>
    pair.start(
      implement(api, {
        json: (body) => answer(body, values),
        bytes: (body) => answer([...body], bytes),
        chunks: async (body) => [answer(await joined(body), bytes)],
        raw: async ({ body }) => ({ body: answer(await joined(body), bytes) }),
        dates: (query, headers) => ({ since: answer({ ...query, ...headers }, date) }),
      }),
    ),
  );
  const client = () => createClient(api, link().options);

  test("travel in JSON, both ways", async () => {
    expect(foreign(values).at).not.toBeInstanceOf(Date);
    expect([await client().json(foreign(values)), got]).toEqual([values(), values()]);
  });

  test("travel as bytes, chunks and raw bodies, both ways", async () => {
    const both = [bytes(), bytes()].map((each) => [...each]);
    expect([[...(await client().bytes(foreign(bytes)))], got]).toEqual(both);
    expect([await joined(await client().chunks([foreign(bytes)])), got]).toEqual(both);
    expect([await joined((await client().raw({ body: foreign(bytes) })).body), got]).toEqual(both);
  });

  test("travel in a query and in headers", async () => {
    const answered = await client().dates({ at: foreign(date) }, { since: foreign(date) });
    expect([answered, got]).toEqual([{ since: date() }, { at: date(), since: date() }]);
  });

  test("an invalid Date is refused, and not sent as null", async () => {
    const error = await failureOf(client().json({ ...values(), any: foreign(() => new Date("")) }));
    expect(error).toMatchObject({ kind: "request", issues: [{ path: ["any"] }] });
  });
});
