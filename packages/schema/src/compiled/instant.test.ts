import fc from "fast-check";
import { expect, test } from "vitest";
import { dateTime } from "../codecs/time.js";
import { xmap } from "../codecs/xmap.js";
import { plainEngine } from "../engine/plain.js";
import { compiledEngine } from "./engine.js";

const limits = { depth: 64, messages: 10, echo: 40 };
const generated = compiledEngine.encoder(dateTime(), limits);
const plain = plainEngine.encoder(dateTime(), limits);

test("each day of a whole cycle of leap years is written as toISOString writes it", () => {
  const days = Array.from({ length: 146_097 + 366 }, (_, day) => new Date(day * 86_400_000));
  expect(days.filter((day) => generated(day) !== day.toISOString())).toEqual([]);
});

test("any other value is written, or refused, as the plain engine does it", () => {
  const last = Date.UTC(10_000, 0);
  const dates = fc.oneof(fc.date(), fc.date({ min: new Date(0), max: new Date(last) }));
  const examples = [-1, 0, last - 1, last, Number.NaN].map((time): [Date] => [new Date(time)]);
  fc.assert(
    fc.property(dates, (date) => void expect(generated(date)).toEqual(plain(date))),
    { seed: 1, numRuns: 2000, examples },
  );
  expect(generated("2031-01-09T10:00:00Z")).toEqual(plain("2031-01-09T10:00:00Z"));
});

test("a subclass and a conversion keep their own say", () => {
  class Zoned extends Date {
    override toISOString = () => "1970-01-01T01:00:00+01:00";
  }
  expect(generated(new Zoned(0))).toBe("1970-01-01T01:00:00+01:00");
  const shifted = (by: number) => (date: Date) => new Date(date.getTime() + by);
  const later = xmap(dateTime(), shifted(1), shifted(-1));
  expect(compiledEngine.encoder(later, limits)(new Date(1))).toBe("1970-01-01T00:00:00.000Z");
});
