import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as s from "../index.js";
import { type CustomShape, outlineOf, shapeOf } from "../shape/index.js";
import { anyRefusal, decoded, refusal, written } from "../testing/outcomes.js";

const valibot = v.object({
  items: v.array(
    v.object({
      size: v.pipe(
        v.string(),
        v.check((text) => text !== ""),
        v.transform(Number),
      ),
    }),
  ),
  page: v.optional(v.number(), 1),
});
const documented: [string, s.StandardSchema][] = [
  [
    "zod",
    z.object({
      items: z.array(z.object({ size: z.string().refine(Boolean).transform(Number) })),
      page: z.number().default(1),
    }),
  ],
  ["valibot", toStandardJsonSchema(valibot)],
  [
    "arktype",
    type({
      items: type({ size: type("string").narrow(Boolean).pipe(Number) }).array(),
      page: "number = 1",
    }),
  ],
];

describe.each([...documented, ["valibot without JSON Schema", valibot]])("%s", (_, schema) => {
  const codec = s.object({ order: s.standard(schema) });
  const given = { order: { items: [{ size: "2", cost: 9 }], pin: 1 } };

  test("the input travels, with only its described fields, and the output is received", () => {
    expect(written(codec, given)).toBe('{"order":{"items":[{"size":"2"}]}}');
    expect(decoded(codec, given)).toEqual({ order: { items: [{ size: 2 }], page: 1 } });
  });

  test("a refusal has its path, in both directions", () => {
    const bad = { order: { items: [{ size: 2 }] } };
    const expected = refusal(expect.stringMatching(/^order\.items\[0\]\.size: .*string/));
    expect(decoded(codec, bad)).toEqual(expected);
    expect(written(codec, bad)).toEqual(expected);
  });
});

test.each(documented)("%s documents its input", (_, schema) => {
  expect((shapeOf(s.standard(schema)) as CustomShape).jsonSchema?.("draft-2020-12")).toMatchObject({
    required: ["items"],
    properties: { items: { items: { properties: { size: { type: "string" } } } } },
  });
});

test("text positions see a schema's types", () => {
  expect(outlineOf(s.standard(z.array(z.int()).default([])))).toMatchObject({
    optional: true,
    list: "repeated",
    types: new Set(["integer"]),
  });
  expect(decoded(s.standard(z.int()), undefined)).toEqual(
    refusal("expected an integer, got nothing"),
  );
});

test("recursive, loose and strict objects keep their meaning", () => {
  const Tree: z.ZodType = z.object({ kids: z.lazy(() => z.array(Tree)) });
  expect(written(s.standard(Tree), { kids: [{ kids: [], x: 1 }] })).toBe('{"kids":[{"kids":[]}]}');
  expect(written(s.standard(z.looseObject({})), { x: 1 })).toBe('{"x":1}');
  expect(decoded(s.standard(z.strictObject({})), { x: 1 })).toEqual(anyRefusal);
});

test("a field that a transform renames is not dropped", () => {
  const Renamed = v.pipe(
    v.object({ a: v.optional(v.number()) }),
    v.transform(({ a }) => ({ b: a })),
  );
  expect(written(s.standard(Renamed), { a: 1 })).toBe('{"a":1}');
});

test("an asynchronous schema is an error that says so", () => {
  const Slow = s.standard(z.string().refine(async () => true));
  expect(() => decoded(Slow, "a")).toThrow("zod schema is asynchronous");
});
