import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

// `shapeOf` goes by function names, tags and codec names, any of which a minifier might change.
const PROGRAM = `
import * as t from "io-ts";
import { DateFromISOString, nonEmptyArray, withFallback } from "io-ts-types";
import { shapeOf } from "./src/shape/index.ts";

const Tree = t.recursion("Tree", () => t.type({ kids: t.array(Tree) }, "Tree"));
const wrapped = shapeOf(withFallback(t.number, 0));
export const read = {
  plain: shapeOf(t.number).kind,
  integer: shapeOf(t.Int).integer,
  wrapped: [wrapped.kind, wrapped.wire.kind],
  named: shapeOf(t.type({}, "Book")).name,
  unnamed: shapeOf(t.readonlyArray(t.string)).kind,
  recursive: [shapeOf(Tree).name, shapeOf(Tree).resolve().kind],
  date: shapeOf(DateFromISOString).wire.constraints.format,
  item: shapeOf(nonEmptyArray(t.string)).wire.item.kind,
};`;

test.each([{ minify: false }, { minify: true }, { minify: true, keepNames: true }])(
  "io-ts codecs are read the same in a bundle with %j",
  (options) => {
    const { outputFiles } = buildSync({
      ...options,
      stdin: { contents: PROGRAM, resolveDir: join(import.meta.dirname, "../../../schema") },
      bundle: true,
      format: "cjs",
      write: false,
    });
    const module = { exports: { read: undefined } };
    new Function("module", outputFiles[0]?.text ?? "")(module);
    expect(module.exports.read).toEqual({
      plain: "number",
      integer: true,
      wrapped: ["custom", "number"],
      named: "Book",
      unnamed: "array",
      recursive: ["Tree", "object"],
      date: "date-time",
      item: "string",
    });
  },
);
