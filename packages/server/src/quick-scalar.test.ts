import * as s from "@endpoints-ts/schema";
import { outlineOf, scalarReader } from "@endpoints-ts/schema/internal";
import { expect, test } from "vitest";
import { quickScalarReader } from "./quick-scalar.js";

const numbers = ["0", "7", "007", "-7", "+7", "1.5", "1e3", "0x10", " 7", "7 ", "/", ":", "٧"];
const long = [15, 16, 17, 30].map((length) => "9".repeat(length));
const texts = ["", ...numbers, ...long, "true", "false", "TRUE", "off", "1", "yes", "null"];

test.each([
  s.int(),
  s.int64(),
  s.number(),
  s.boolean(),
  s.string(),
  s.nullable(s.int()),
  s.array(s.int()),
  s.enumeration([7, 8]),
  s.enumeration(["7", 8]),
  s.enumeration(["true", false]),
  s.union([s.int(), s.string()]),
])("a server reads the text of $name as a client does", (codec) => {
  const readAll = (reader: typeof scalarReader) =>
    texts.map(reader(outlineOf(codec), (text) => ({ json: text })));
  expect(readAll(quickScalarReader)).toEqual(readAll(scalarReader));
});
