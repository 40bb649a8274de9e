import { createRequire } from "node:module";
import * as s from "@endpoints-ts/schema";
import { decodeJson } from "@endpoints-ts/schema/shape";
import { cases } from "@endpoints-ts/schema/testing";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { documented } from "../testing/documents.js";

const require = createRequire(import.meta.url);
const options = { strict: false, ownProperties: true, logger: false } as const;
const validators = {
  "3.1": new Ajv2020(options),
  "3.0": new (require("ajv-draft-04"))(options) as Ajv,
  AsyncAPI: new Ajv(options),
};
for (const ajv of Object.values(validators)) require("ajv-formats")(ajv);

function ajvOf(codec: s.AnyCodec, version: keyof typeof validators): (json: unknown) => unknown {
  const { schema, schemas } = documented(codec, version);
  return validators[version].compile({ ...schema, components: { schemas } });
}

const decodes = (codec: s.AnyCodec, json: unknown) => decodeJson(codec, json)._tag === "Right";

describe.each(["3.1", "3.0", "AsyncAPI"] as const)("Ajv, given the schema for %s", (version) => {
  it("agrees with the decoder on valid and on damaged values of random codecs", () => {
    const verdicts = { accepted: 0, refused: 0 };
    const property = fc.property(cases({ transparent: true }), ({ codec, json, damagedJson }) => {
      const validate = ajvOf(codec, version);
      const context = JSON.stringify({ ...documented(codec, version), json, damagedJson });
      expect(validate(json), context).toBe(true);
      // These are the two things that 3.0 has no way to say.
      if (version === "3.0" && /prefixItems|propertyNames/.test(JSON.stringify(documented(codec))))
        return;
      const isAccepted = decodes(codec, damagedJson);
      verdicts[isAccepted ? "accepted" : "refused"]++;
      expect(validate(damagedJson), context).toBe(isAccepted);
    });
    fc.assert(property, { seed: 2031, numRuns: 300 });
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(40);
  }, 120_000);

  it("agrees at the ends of the integers", () => {
    const validate = ajvOf(s.int(), version);
    for (const value of [2 ** 53 - 1, 2 ** 53, 1 - 2 ** 53, -(2 ** 53), 1e21]) {
      expect(validate(value)).toBe(decodes(s.int(), value));
    }
  });

  const zodTree = z.object({
    size: z.number().gt(0).nullable(),
    get children() {
      return z.array(zodTree);
    },
  });
  const valibotTree: v.GenericSchema = v.object({
    size: v.nullable(v.pipe(v.number(), v.gtValue(0))),
    children: v.array(v.lazy(() => valibotTree)),
  });
  const arkTree = type.module({ tree: { size: "number > 0 | null", children: "tree[]" } }).tree;

  it.each([
    ["zod", s.standard(zodTree)],
    ["valibot", s.standard(toStandardJsonSchema(valibotTree))],
    ["ArkType", s.standard(arkTree)],
  ])("agrees on a recursive %s schema inside another codec", (_, tree) => {
    const codec = s.object({ tree, again: s.optional(tree) });
    const validate = ajvOf(codec, version);
    const results = [1, null, 0, "1", undefined].map((size) => {
      const leaf = { size, children: [] };
      const json = JSON.parse(JSON.stringify({ tree: { size: 1, children: [leaf] } }));
      return [validate(json), decodes(codec, json)];
    });
    expect(results).toEqual([true, true, false, false, false].map((is) => [is, is]));
  });
});
