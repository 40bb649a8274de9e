import type { Issue } from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { plainEngine } from "@endpoints-ts/schema/internal";
import { expect, test } from "vitest";
import { sharedLimits } from "../config.js";
import { fieldReader } from "./reader.js";
import { fieldWriter } from "./writer.js";

const config = { engine: plainEngine, limits: sharedLimits };
const text = s.string();
const textOrInt = s.union([s.int(), text]);
type Case = [Issue["place"], s.AnyCodec, unknown];

test.each<[...Case, string[]]>([
  ["query", textOrInt, 7, ["7"]],
  ["query", textOrInt, "007", ["007"]],
  ["query", s.enumeration([1, "one", true]), true, ["true"]],
  ["query", s.object({ a: s.int() }), { a: 1 }, ['{"a":1}']],
  ["query", s.array(s.array(s.int())), [[1], []], ["[1]", "[]"]],
  ["query", s.optional(s.commaSeparated(text)), [], [""]],
  ["header", s.array(text), ["a b", "c"], ["a b,c"]],
  ["path", s.number(), 1e21, ["1e+21"]],
])("%#: a value in a %s is written as text and read back", (place, codec, value, texts) => {
  const location = { place, path: ["x"] };
  const issues: Issue[] = [];
  expect(fieldWriter(codec, location, config)(value, issues)).toEqual(texts);
  expect(fieldReader(codec, location, config)(texts, issues)).toEqual(value);
  expect(issues).toEqual([]);
});

test.each<Case>([
  ["query", textOrInt, "7"],
  ["query", s.nullable(text), null],
  ["query", s.withDefault(s.nullable(text), "a"), null],
  ["query", s.withDefault(s.option(text), { _tag: "Some", value: "a" }), { _tag: "None" }],
  ["query", s.commaSeparated(text), ["a,b"]],
  ["query", s.commaSeparated(text), [""]],
  ["query", s.withDefault(s.nullable(s.array(text)), []), null],
  ["query", s.withDefault(s.array(text), ["a"]), []],
  ["header", s.array(text), [" a"]],
])("%#: a value in a %s that would arrive as another is refused", (place, codec, value) => {
  const issues: Issue[] = [];
  expect(fieldWriter(codec, { place, path: ["x"] }, config)(value, issues)).toEqual([]);
  expect(issues).toMatchObject([{ place, path: ["x"], code: "unsendable" }]);
});

test.each<[s.AnyCodec, unknown]>([
  [s.withDefault(s.nullable(text), null), null],
  [s.withDefault(s.option(text), { _tag: "None" }), { _tag: "None" }],
])("%#: null is left out where absence means the same", (codec, value) => {
  const location = { place: "query", path: ["x"] } as const;
  const issues: Issue[] = [];
  expect(fieldWriter(codec, location, config)(value, issues)).toEqual([]);
  expect(fieldReader(codec, location, config)(undefined, issues)).toEqual(value);
  expect(issues).toEqual([]);
});

test.each<[...Case, unknown]>([
  ["query", s.optional(s.nullable(text)), null, undefined],
  ["query", s.optional(text), null, undefined],
  ["header", s.optional(s.nullable(s.int())), null, undefined],
  ["cookie", s.optional(s.nullable(s.array(text))), null, undefined],
  ["query", s.optional(s.array(text)), [], undefined],
  ["body", s.withDefault(s.array(text), []), [], []],
  ["query", s.withDefault(s.nullable(s.array(text)), null), [], null],
  ["query", s.option(s.array(text)), { _tag: "Some", value: [] }, { _tag: "None" }],
])(
  "%#: null and [] are left out of a %s where absence has no other meaning",
  (place, codec, value, read) => {
    const location = { place, path: ["x"] };
    const issues: Issue[] = [];
    expect(fieldWriter(codec, location, config)(value, issues)).toEqual([]);
    expect(fieldReader(codec, location, config)(undefined, issues)).toEqual(read);
    expect(issues).toEqual([]);
  },
);

test("null is sent where the field is JSON, which can say it", () => {
  const codec = s.optional(s.nullable(s.object({ a: s.int() })));
  expect(fieldWriter(codec, { place: "query", path: ["x"] }, config)(null, [])).toEqual(["null"]);
});
