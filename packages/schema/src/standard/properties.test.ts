import fc from "fast-check";
import { expect, test } from "vitest";
import { specialise } from "../compiled/engine.js";
import { rejected } from "../compiled/program.js";
import { defaultLimits, Invalid, plainEngine } from "../internal/index.js";
import { shapeOf } from "../shape/shape-of.js";
import { damaged, SECRET, type ZodCase, zodCases } from "../testing/zod-cases.js";

const forRandomSchemas = (check: (given: ZodCase) => void, numRuns = 1200): void =>
  fc.assert(fc.property(zodCases({ hasLogic: true }), check), {
    seed: 14,
    numRuns,
    endOnFailure: true,
  });

const send = (schema: ZodCase["schema"], value: unknown) =>
  plainEngine.serializer(schema, defaultLimits)(value);
const receive = (schema: ZodCase["schema"], json: unknown) =>
  plainEngine.decoder(schema, defaultLimits)(json);
const jsonOf = ({ schema, input }: ZodCase): unknown => JSON.parse(`${send(schema, input)}`);

test("the receiver gets what parse gives, and nothing that parse strips is sent", () =>
  forRandomSchemas((given) => {
    const { schema, input } = given;
    expect(send(schema, input)).toEqual(expect.not.stringContaining(SECRET));
    expect(send(schema, input)).not.toBeInstanceOf(Invalid);
    expect(receive(schema, jsonOf(given))).toStrictEqual(schema.parse(input));
  }));

test("what parse refuses is not sent, and what is sent is accepted", () => {
  let refusals = 0;
  forRandomSchemas(({ schema, input, choices }) => {
    const value = damaged(input, choices);
    const text = send(schema, value);
    if (!schema.safeParse(value).success) expect(text, `${refusals++}`).toBeInstanceOf(Invalid);
    else if (typeof text === "string")
      expect(receive(schema, JSON.parse(text))).not.toBeInstanceOf(Invalid);
  });
  expect(refusals).toBeGreaterThan(400);
});

test("generated code gives what zod gives, and refuses only what zod refuses", () =>
  forRandomSchemas((given) => {
    const { schema, input, choices } = given;
    const json = jsonOf(given);
    for (const [job, mode, values] of [
      ["decoder", "decode", [json, damaged(json, choices), undefined]],
      ["encoder", "encode", [input, damaged(input, choices), undefined]],
      ["serializer", "serialize", [input, damaged(input, choices), undefined]],
    ] as const) {
      const code = specialise(shapeOf(schema), mode, defaultLimits);
      for (const value of values) {
        const expected = plainEngine[job](schema, defaultLimits)(value);
        const result = code(value, 0);
        const context = `${mode} ${fc.stringify(value)}`;
        expect(result === rejected, context).toBe(expected instanceof Invalid);
        if (result !== rejected) expect(result, context).toStrictEqual(expected);
      }
    }
  }));
