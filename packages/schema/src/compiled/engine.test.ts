import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { defaultLimits, Invalid } from "../engine/engine.js";
import { plainEngine } from "../engine/plain.js";
import { tooDeep } from "../engine/run.js";
import * as s from "../index.js";
import { shapeOf } from "../shape/shape-of.js";
import { cases } from "../testing/index.js";
import { compiledEngine, specialise } from "./engine.js";
import { rejected } from "./program.js";

test("generated code gives what the plain engine gives, and refuses only what it refuses", () => {
  const property = fc.property(cases(), fc.constantFrom(256, 256, 2), (given, depth) => {
    const limits = { ...defaultLimits, depth };
    for (const [job, mode, inputs] of [
      ["decoder", "decode", [given.json, given.damagedJson, undefined]],
      ["encoder", "encode", [given.value, given.damagedValue, undefined]],
      ["serializer", "serialize", [given.value, given.damagedValue, undefined]],
    ] as const) {
      const code = specialise(shapeOf(given.codec), mode, limits);
      for (const input of inputs) {
        const expected = plainEngine[job](given.codec, limits)(input);
        expect(compiledEngine[job](given.codec, limits)(input)).toStrictEqual(expected);
        // The fallback would hide code that refuses everything.
        let result: unknown = rejected;
        try {
          result = code(input, 0);
        } catch (error) {
          expect(error).toBe(tooDeep);
        }
        expect(result === rejected).toBe(expected instanceof Invalid);
        if (result !== rejected) expect(result).toStrictEqual(expected);
      }
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test("a refused value meets a user's logic twice at most, however deep it is", () => {
  let calls = 0;
  const counted = t.refinement(t.number, () => ++calls < 0);
  const Chain: t.Mixed = s.lazy("Chain", () => s.union([s.object({ next: Chain }), counted]));
  let json: unknown = 1;
  for (let level = 0; level < 50; level++) json = { next: json };
  expect(compiledEngine.decoder(Chain, defaultLimits)(json)).toBeInstanceOf(Invalid);
  expect(calls).toBe(2);
});

test("where code generation is forbidden, the answers are the same", () => {
  const script = `
    import { compiledEngine } from "./src/compiled/index.ts";
    import { defaultLimits } from "./src/internal/index.ts";
    import * as s from "./src/index.ts";
    let forbidden = false;
    try { new Function(""); } catch { forbidden = true; }
    const write = compiledEngine.serializer(s.object({ id: s.int() }), defaultLimits);
    console.log(forbidden, write({ id: 1, pin: 2 }), write({}).problems[0].message);`;
  const flags = ["--disallow-code-generation-from-strings", "--import=tsx", "--input-type=module"];
  const output = execFileSync(process.execPath, [...flags, "--eval", script], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...process.env, FORCE_COLOR: "0" },
    encoding: "utf8",
  });
  expect(output).toBe('true {"id":1} expected an integer, got nothing\n');
});
