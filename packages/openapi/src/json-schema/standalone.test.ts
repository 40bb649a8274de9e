import { createRequire } from "node:module";
import * as s from "@endpoints-ts/schema";
import { decodeJson } from "@endpoints-ts/schema/shape";
import { cases } from "@endpoints-ts/schema/testing";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";

const options = { strict: false, ownProperties: true, logger: false } as const;

test.each([
  ["draft-2020-12", new Ajv2020(options)],
  ["draft-07", new Ajv(options)],
])("Ajv agrees with the Standard JSON Schema of random codecs, in %s", (target, ajv) => {
  createRequire(import.meta.url)("ajv-formats")(ajv);
  const property = fc.property(cases({ transparent: true }), ({ codec, json, damagedJson }) => {
    const validate = ajv.compile(s.withJsonSchema(codec)["~standard"].jsonSchema.input({ target }));
    expect(validate(json)).toBe(true);
    expect(validate(damagedJson)).toBe(decodeJson(codec, damagedJson)._tag === "Right");
  });
  fc.assert(property, { seed: 2031, numRuns: 100 });
});

test("a named root is written out, and holds the parts that it refers to", () => {
  const Stamp = s.annotate(s.dateTime(), { name: "Stamp" });
  const { jsonSchema } = s.annotate(s.object({ at: Stamp }), { name: "Note" })["~standard"];
  expect(jsonSchema.output({ target: "draft-2020-12" })).toEqual({
    type: "object",
    properties: { at: { $ref: "#/$defs/Stamp" } },
    required: ["at"],
    $defs: { Stamp: { type: "string", format: "date-time" } },
  });
  expect(() => jsonSchema.input({ target: "draft-04" })).toThrow('"draft-04" is not one of');
});
