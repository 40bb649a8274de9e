import { expect, test } from "vitest";
import { type Conditions, checkRead, checkWrite, strongMatch, weakMatch } from "./index.js";

const [one, two] = [{ tag: "1" }, { tag: "2" }];
const [weakOne, weakTwo] = [
  { ...one, weak: true },
  { ...two, weak: true },
];

test.each([
  [weakOne, weakOne, false, true],
  [weakOne, weakTwo, false, false],
  [weakOne, one, false, true],
  [one, one, true, true],
])("RFC 9110 section 8.8.3.2: %j and %j", (a, b, strong, weak) => {
  expect([strongMatch(a, b), strongMatch(b, a), weakMatch(a, b)]).toEqual([strong, strong, weak]);
});

const current = { etag: one, lastModified: new Date(5500) };
const [before, same] = [new Date(4000), new Date(5000)];

test.each<[Conditions, number | undefined, number | undefined]>([
  [{}, undefined, undefined],
  [{ "if-match": [two, one] }, undefined, undefined],
  [{ "if-match": "*" }, undefined, undefined],
  [{ "if-match": [weakOne] }, 412, 412],
  [{ "if-match": [] }, 412, 412],
  [{ "if-none-match": [weakOne] }, 304, 412],
  [{ "if-none-match": "*" }, 304, 412],
  [{ "if-none-match": [two] }, undefined, undefined],
  [{ "if-modified-since": same }, 304, undefined],
  [{ "if-modified-since": before }, undefined, undefined],
  [{ "if-unmodified-since": same }, undefined, undefined],
  [{ "if-unmodified-since": before }, 412, 412],
  [{ "if-match": [one], "if-unmodified-since": before }, undefined, undefined],
  [{ "if-none-match": [two], "if-modified-since": same }, undefined, undefined],
  [{ "if-match": [two], "if-none-match": [one] }, 412, 412],
])("RFC 9110 section 13.2.2: %j", (conditions, read, write) => {
  expect([checkRead(conditions, current), checkWrite(conditions, current)]).toEqual([read, write]);
});

test("a resource that does not exist matches nothing", () => {
  expect(checkWrite({ "if-none-match": "*" }, undefined)).toBeUndefined();
  expect(checkWrite({ "if-match": "*" }, undefined)).toBe(412);
});

test("dates are ignored where the resource has none", () => {
  expect(
    checkRead({ "if-modified-since": same, "if-unmodified-since": before }, {}),
  ).toBeUndefined();
});
