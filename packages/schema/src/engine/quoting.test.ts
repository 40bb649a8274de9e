import { type } from "arktype";
import * as t from "io-ts";
import * as extra from "io-ts-types";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as s from "../index.js";
import { defaultLimits, type Invalid } from "./engine.js";
import { plainEngine } from "./plain.js";

function problemsOf(codec: s.AnyCodec, json: unknown, echo: number): string {
  const result = plainEngine.decoder(codec, { ...defaultLimits, echo })(json) as Invalid;
  expect(result.problems.length).toBeGreaterThan(0);
  return JSON.stringify(result.problems);
}

const refusing = (word: (value: unknown) => string) =>
  s.xmapPartial(t.unknown, (value) => ({ _tag: "Left", left: word(value) }), String);
const quote = (value: unknown): string => `bad ${JSON.stringify(value)}`;

test.each<[string, s.AnyCodec, ((text: string) => unknown)?]>([
  ["valibot", s.standard(v.pipe(v.string(), v.email()))],
  ["ArkType", s.standard(type("'a' | 'b'"))],
  ["zod", s.standard(z.string().refine(() => false, { error: ({ input }) => quote(input) }))],
  ["zod, of a key", s.standard(z.strictObject({})), (text) => ({ [text]: 1 })],
  ["withMessage", extra.withMessage(t.number, quote)],
  ["xmapPartial", refusing(quote), (text) => ({ deep: [text] })],
  ["xmapPartial, in capitals", refusing((value) => quote(value).toUpperCase())],
  ["ours, in a custom codec", t.unknown.pipe(s.int())],
])("a message by %s repeats no more of a value than the limit", (_, codec, around) => {
  for (const [length, echo] of [
    [500_000, 80],
    [200, 80],
    [30, 10],
    [5, 0],
  ] as const) {
    const text = "ж".repeat(length);
    const shown = problemsOf(codec, around?.(text) ?? text, echo).match(/ж/gi) ?? [];
    expect(shown.length).toBeLessThanOrEqual(echo);
  }
});

test("a message stays whole if it quotes little or nothing", () => {
  const advice =
    "Give an email address or a phone number, so that we can reach you about the order";
  const order = { name: "n".repeat(200), items: [1, 2, 3] };
  expect(
    problemsOf(
      refusing(() => `${advice}.`),
      order,
      80,
    ),
  ).toContain(`${advice}.`);
  const quoting = refusing((value) => `${advice}, not ${value}`);
  expect(problemsOf(quoting, "a fax", 80)).toContain(`${advice}, not a fax`);
});

test("where nothing may be repeated, neither is the key of a record", () => {
  expect(problemsOf(t.record(t.string, t.number), { hunter2: "x" }, 0)).not.toContain("hunter2");
});
