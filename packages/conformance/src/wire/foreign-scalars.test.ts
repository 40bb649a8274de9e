// The scalars that other languages' servers use: 64-bit ids, naive date-times and growing enums.
import { endpoint, events, form, get, header, json, jsonLines, ok, path, post } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import { assertLaws, mockService } from "endpoints-ts/testkit";
import * as t from "io-ts";
import { describe, expect, expectTypeOf, test } from "vitest";
import { collect, duringSuite, failureOf, pairs } from "../harness/index.js";

const MOST = 2n ** 63n - 1n;
const LEAST = -(2n ** 63n);
const Id = s.int64();
const State = s.openEnumeration(["open", "closed"]);
const Row = s.object({
  id: Id,
  parents: s.array(s.nullable(Id), { uniqueItems: true }),
  weight: s.number(),
  note: s.string(),
  extra: s.optional(t.unknown),
  state: State,
  at: s.localDateTime(),
});
const places = path("ids", { id: Id }).query({
  all: s.array(Id),
  range: s.optional(s.object({ to: Id })),
});

const api = {
  echo: endpoint(post(path("rows"), json(Row)), ok(json(Row))),
  one: endpoint(post(path("one"), json(Id)), ok(json(Id))),
  places: endpoint(
    post(places, form({ n: Id })).addHeaders(header("x-id", Id)),
    ok(json(s.array(Id))).addHeaders(header("x-id", Id)),
  ),
  lines: endpoint(get(path("lines")), ok(jsonLines(Id))),
  watch: endpoint(get(path("watch")), ok(events(s.object({ id: Id })))),
};
const service = implement(api, {
  echo: (row) => row,
  one: (id) => id,
  places: ({ id }, { all, range }, { n }, other) => [[id, ...all, range?.to ?? 0n, n], other],
  lines: () => [MOST, 1n],
  watch: () => [{ data: { id: LEAST } }],
});
const row = {
  id: MOST,
  parents: [LEAST, null, 7n, 2n ** 53n + 1n],
  weight: 1e19,
  note: 'a \\" 9223372036854775807 \\',
  extra: [1e19, 0.12345678901234568],
  state: "merged",
  at: "2031-01-09T10:00:00.123456",
};

describe.each(pairs)("over $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("every digit arrives, and other numbers and strings stay what they are", async () => {
    expect(await client().echo(row)).toStrictEqual(row);
    expect(await client().one(LEAST)).toBe(LEAST);
    expect(
      await client().places(
        { id: MOST },
        { all: [LEAST, 1n], range: { to: MOST } },
        { n: MOST - 1n },
        LEAST,
      ),
    ).toEqual([[MOST, LEAST, 1n, MOST, MOST - 1n], LEAST]);
    expect(await collect(await client().lines())).toEqual([MOST, 1n]);
    expect(await collect(await client().watch())).toEqual([{ data: { id: LEAST } }]);
  });

  test("what does not fit is not sent", async () => {
    const refusal = await failureOf(client().echo({ ...row, id: MOST + 1n, at: `${row.at}Z` }));
    expect(refusal.messages).toEqual([
      expect.stringContaining("an integer of 64 bits, got 9223372036854775808"),
      expect.stringContaining("a date-time with no offset"),
    ]);
  });
});

test.each([
  ["9223372036854775807", 200, "9223372036854775807"],
  ["-7", 200, "-7"],
  ["9223372036854775808", 400, "an integer of 64 bits"],
  ['"9223372036854775807"', 400, "expected an integer"],
  ["9.3e17", 400, "below 2^53"],
  ["1.5", 400, "expected an integer"],
])("the body %s gives %i", async (body, status, text) => {
  const headers = { "content-type": "application/json" };
  const request = new Request("http://127.0.0.1/one", { method: "POST", headers, body });
  const response = await webHandler(service)(request);
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});

test("the document states them, and leaves out a default that it cannot hold", () => {
  const Limits = s.object({
    least: s.withDefault(s.int64({ minimum: 0 }), 1n),
    most: s.withDefault(Id, MOST),
    state: State,
    at: s.localDateTime(),
  });
  const limits = endpoint(get(path("a")), ok(json(s.annotate(Limits, { name: "Limits" }))));
  const { components } = openApi({ limits }, { info: { title: "T", version: "1" } });
  expect(components?.schemas?.Limits).toHaveProperty("properties", {
    least: { type: "integer", format: "int64", minimum: 0, default: 1 },
    most: { type: "integer", format: "int64" },
    state: { anyOf: [{ type: "string", enum: ["open", "closed"] }, { type: "string" }] },
    at: { type: "string", format: "date-time-local" },
  });
});

test("a mock answers with known members, and generated values keep the laws", async () => {
  const handle = webHandler(mockService(api));
  const client = createClient(api, {
    baseUrl: "http://127.0.0.1",
    fetch: (url, init) => handle(new Request(url, init)),
  });
  const { state } = await client.echo(row);
  expectTypeOf(state).toEqualTypeOf<"open" | "closed" | (string & {})>();
  expect(["open", "closed"]).toContain(state);
  await assertLaws(api, { runs: 25 });
});
