import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { assertLaws, checkLaws, supply } from "../index.js";
import { zoo } from "../testing/zoo.js";

const taking = <C extends s.AnyCodec>(codec: C) => ({
  it: e.endpoint(e.post(e.path("it"), e.json(codec)), e.noContent()),
});

test.each(Object.entries(zoo))("lawful descriptions pass: %s", async (_, api) => {
  expect(await checkLaws(api)).toEqual([]);
});

test("an xmap that swaps its values is found, with the smallest example", async () => {
  const point = e.path("p", e.segment("x", s.int()), e.segment("y", s.int())).xmap(
    ([x, y]) => ({ x, y }),
    ({ x, y }) => [y, x],
  );
  const [violation, ...others] = await checkLaws({ at: e.endpoint(e.get(point), e.noContent()) });
  expect(others).toEqual([]);
  expect(violation).toMatchObject({ name: "at", part: "request" });
  const [{ x, y }] = (violation?.example ?? []) as [{ x: number; y: number }];
  expect(Math.abs(x) + Math.abs(y)).toBe(1);
  expect(violation?.message).toContain(`at [0].x, ${x} became ${y}`);
});

test("a codec that loses something deep in a response is found", async () => {
  const Words = s.xmap(
    t.string,
    (text) => text.split(","),
    (words) => words.join(";"),
  );
  const api = { list: e.endpoint(e.get(e.path()), e.ok(e.jsonLines(t.type({ words: Words })))) };
  expect(await checkLaws(api)).toMatchObject([
    { part: "response", example: [{ words: ["", ""] }] },
  ]);
});

test("a function that throws on what the wire allows is found", async () => {
  const [inCodec] = await checkLaws(taking(s.xmap(t.string, BigInt, String)));
  expect(inCodec?.message).toMatch(/decoding string throws on ".{1,2}": .*BigInt/);
  const parsed = e.text().xmap(JSON.parse, JSON.stringify);
  const [inEntity] = await checkLaws(e.endpoint(e.post(e.path(), parsed), e.noContent()));
  expect(inEntity?.message).toContain('an xmap throws on ""');
});

test("an encoder whose output is refused is found", async () => {
  const [violation] = await checkLaws(
    taking(
      s.xmap(
        s.int(),
        (cents) => cents / 100,
        (euros) => euros * 100,
      ),
    ),
  );
  expect(violation?.message).toMatch(/does not arrive: body: expected an integer/);
});

test("responses that a client cannot tell apart are found", async () => {
  const api = e.endpoint(e.get(e.path()), e.ok(e.json(t.number)).orElse(e.ok(e.json(s.int()))));
  expect(await checkLaws(api)).toMatchObject([{ example: { _tag: "Right", right: 0 } }]);
});

test("each media type of a response is tried", async () => {
  const lossy = e.text().xmap(Number, (value) => value.toFixed(0));
  expect(
    await checkLaws(e.endpoint(e.get(e.path()), e.ok(e.negotiated(e.json(t.number), lossy)))),
  ).toHaveLength(1);
});

test("values with private state are compared", async () => {
  const Link = s.xmap(
    s.url(),
    (text) => new URL(text),
    (url) => url.origin,
  );
  expect(await checkLaws(taking(Link))).toHaveLength(1);
});

test("supplied values show a loss that decoded ones cannot", async () => {
  const Day = s.xmap(
    s.date(),
    (day) => new Date(day),
    (date) => date.toISOString().slice(0, 10),
  );
  expect(await checkLaws(taking(Day))).toEqual([]);
  const supplies = [
    supply(
      Day,
      fc.nat().map((time) => new Date(time)),
    ),
  ];
  expect(await checkLaws(taking(Day), { supplies })).toMatchObject([
    { part: "codec", example: new Date(1) },
  ]);
});

test("a decoder that normalises is lawful", async () => {
  await expect(
    assertLaws(taking(s.xmap(t.string, (text) => text.trim(), String))),
  ).resolves.toBeUndefined();
});

test("assertLaws rejects with each violation, and with the place that has no values", async () => {
  await expect(assertLaws(taking(s.xmap(s.int(), Number, () => 0)))).rejects.toThrow(
    /- it, request: \[-?1\] arrives as \[0\]/,
  );
  await expect(assertLaws(taking(t.refinement(t.string, () => false, "None")))).rejects.toThrow(
    "it, request: Found no value for None",
  );
});
