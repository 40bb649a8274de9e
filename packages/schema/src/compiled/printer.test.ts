import fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { defaultLimits } from "../engine/engine.js";
import { plainEngine } from "../engine/plain.js";
import { shapeOf } from "../shape/shape-of.js";
import { cases } from "../testing/index.js";
import { printerFor } from "./printer.js";

// A new printer each time, since one that met a poor fit hands over to JSON.stringify.
const printsAlike = (codec: t.Mixed, json: unknown) => {
  expect(printerFor(shapeOf(codec))(json)).toBe(JSON.stringify(json));
};

test("any codec's JSON is printed as JSON.stringify prints it", () => {
  const property = fc.property(cases(), ({ codec, value }) => {
    const list = t.array(t.type({ value: codec }));
    const json = plainEngine.encoder(list, defaultLimits)([{ value }, { value }]);
    expect(json).toHaveLength(2);
    printsAlike(list, json);
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test("so is any text, as a value and as a name", () => {
  const unit = fc.constantFrom(
    "a",
    "`",
    '"',
    "\\",
    "\n",
    "\0",
    "\x7f",
    "é",
    "胡",
    "😀",
    "\ud800",
    "\udc00",
    "\ufeff",
  );
  const texts = fc.oneof(
    fc.string({ unit, maxLength: 6 }),
    fc.string({ unit, maxLength: 120, size: "max" }),
    fc.string({ maxLength: 200, size: "max" }),
  );
  fc.assert(
    fc.property(texts, (text) => printsAlike(t.type({ [text]: t.string }), { [text]: text })),
    { seed: 7, numRuns: 2000 },
  );
});

test("so is any number", () => {
  const decimals = fc
    .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(9))
    .map(([digits, cut, places]) => Math.trunc(digits / 10 ** cut) / 10 ** places);
  const numbers = fc.oneof(
    decimals,
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  fc.assert(
    fc.property(fc.array(numbers, { minLength: 200, maxLength: 200 }), (list) =>
      printsAlike(t.array(t.number), list),
    ),
    { seed: 7, numRuns: 500 },
  );
  printsAlike(t.array(t.number), [
    0,
    -0,
    1e-6,
    -1e-6,
    9e-7,
    0.1 + 0.2,
    999999999.999999,
    1e9,
    2 ** 31,
    1e21,
  ]);
});

test("a text may outgrow the buffer, and the next is whole after it", () => {
  const rows = t.array(t.type({ id: t.number, on: t.boolean, tags: t.array(t.string) }));
  for (const length of [60_000, 3, 5000]) {
    printsAlike(
      rows,
      Array.from({ length }, (_, id) => ({ id, on: id % 2 === 0, tags: id % 3 ? [] : ["é"] })),
    );
  }
});
