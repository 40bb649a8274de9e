import { endpoint, json, ok, path, post } from "@endpoints-ts/core";
import { zodCases } from "@endpoints-ts/schema/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { arbitraryOf, checkLaws } from "./index.js";

const day = (date: number): Date => new Date(Date.UTC(1990, 0, date));

test.each([
  [
    "a bigint between bounds",
    z
      .bigint()
      .gt(10n ** 30n)
      .lt(10n ** 30n + 5n),
  ],
  ["a uint64", z.uint64()],
  ["a Date between bounds", z.date().min(day(1)).max(day(2))],
  ["zod 3's Date between bounds", z3.date().min(day(1)).max(day(2))],
  ["a Set of some size", z.set(z.date()).min(3)],
  ["a template literal", z.templateLiteral(["v", z.int(), ".", z.enum(["a", "b"])])],
  [
    "formats",
    z.tuple([
      z.ulid(),
      z.cuid2(),
      z.nanoid(),
      z.e164(),
      z.iso.time(),
      z.cidrv4(),
      z.hex(),
      z.base64url(),
      z.uuidv7(),
    ]),
  ],
  ["a prefix and a case", z.string().startsWith("sk_").lowercase().length(12)],
  ["a pipe", z.string().transform(Number).pipe(z.int().min(1))],
  ["stringbool", z.stringbool()],
  ["any JSON", z.json()],
])("values are found for %s", (_, schema) => {
  const values = fc.sample(arbitraryOf(schema), { seed: 14, numRuns: 20 });
  expect(values.filter((value) => !schema.safeParse(value).success)).toEqual([]);
  expect(new Set(values).size).toBeGreaterThan(1);
});

test("random zod schemas accept their generated values, and keep the laws", () =>
  fc.assert(
    fc.asyncProperty(zodCases({ hasLogic: false }), async ({ schema }) => {
      for (const value of fc.sample(arbitraryOf(schema), { seed: 14, numRuns: 5 }))
        expect(schema.safeParse(value).error, fc.stringify(value)).toBeUndefined();
      const api = endpoint(post(path("echo"), json(schema)), ok(json(schema)));
      expect(await checkLaws(api, { runs: 3, seed: 14 })).toEqual([]);
    }),
    { seed: 14, numRuns: 80, endOnFailure: true },
  ));
