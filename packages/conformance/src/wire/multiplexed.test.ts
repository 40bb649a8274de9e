import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import * as t from "io-ts";
import { expect, test } from "vitest";

const url = e.path("rpc");
const response = e.noContent();

/** What the handler gets when the client is given this value. */
async function carried(request: s.AnyCodec & { _A: object }, value: object): Promise<unknown> {
  const api = e.multiplexed(url, { add: { request, response } });
  let got: unknown;
  const fetch = inProcessFetch(
    implement(api, {
      add: (body) => {
        got = body;
      },
    }),
  );
  await createClient(api, { baseUrl: "http://x", fetch }).add(value);
  return got;
}

class Point {
  constructor(readonly x: number) {}
  toFields() {
    return { x: this.x };
  }
}
const X = t.type({ x: t.number });

test.each<[string, s.AnyCodec & { _A: object }, object]>([
  ["a union", t.union([X, t.type({ y: t.string })]), { y: "1" }],
  ["a record", t.record(t.string, t.string), { y: "1" }],
  ["its own tag", s.object({ kind: t.literal("add") }, { rest: t.never }), { kind: "add" }],
  [
    "a class",
    s.xmap(
      X,
      ({ x }) => new Point(x),
      (point: Point) => point.toFields(),
    ),
    new Point(1),
  ],
])("a request of %s arrives equal", async (_, request, value) => {
  expect(await carried(request, value)).toStrictEqual(value);
});

test.each<[s.AnyCodec & { _A: object }, string]>([
  [t.type({ kind: t.string }), 'has a field "kind", which is the tag'],
  [t.union([X, t.partial({ kind: t.literal("cat") })]), 'has a field "kind", which is the tag'],
  [s.object({}, { rest: t.never }), "refuses the tag"],
  [t.record(t.string, t.number), "refuses the tag"],
])("%#: a request with no room for the tag is refused where it is defined", (request, why) => {
  expect(() => e.multiplexed(url, { add: { request, response } })).toThrow(`"add" ${why}`);
});

test("a record's entry under the tag's name is refused, not lost", async () => {
  await expect(carried(t.record(t.string, t.string), { kind: "cat" })).rejects.toMatchObject({
    kind: "request",
    messages: ['body kind: expected "add", got "cat"'],
  });
});
