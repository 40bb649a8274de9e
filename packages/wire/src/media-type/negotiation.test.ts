import { expect, test } from "vitest";
import { acceptNegotiator } from "./accept.js";
import { inRange, parseMediaType } from "./content-type.js";

test.each([
  ["Text/HTML ; Charset=UTF-8", "text/html", "utf-8"],
  ['text/plain;charset="ISO-8859-1"', "text/plain", "iso-8859-1"],
  ['text/plain; note="a; charset=x\\""; charset=utf-16', "text/plain", "utf-16"],
  ["text/plain; xcharset=latin1", "text/plain", undefined],
  ["", "", undefined],
])("the media type %j is read", (text, essence, charset) => {
  expect(parseMediaType(text)).toEqual({ essence, charset });
});

test("a range holds whole types only", () => {
  const types = ["image/png", "imagery/png", "text/plain"];
  expect(types.filter((type) => inRange("image/*", type))).toEqual(["image/png"]);
  expect(types.filter((type) => inRange("*/*", type))).toEqual(types);
});

test.each([
  ["", "application/json"],
  ["nonsense", "application/json"],
  ["text/csv, application/json", "application/json"],
  ["text/*;q=0.9, text/csv;q=0.1, application/json;q=0.5", "text/html; charset=utf-8"],
  ['text/csv;note="a,application/json;q=1"', "text/csv"],
  ["text/csv ; Q=0.5, *;q=0.1", "text/csv"],
  ["text/csv;q=0", undefined],
])("Accept: %j chooses %s", (accept, chosen) => {
  expect(
    acceptNegotiator(accept)(["application/json", "text/csv", "text/html; charset=utf-8"]),
  ).toBe(chosen);
});
