import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { ROOT } from "./workspace.js";

const PROGRAM = `import * as t from "io-ts";
import { withFallback } from "io-ts-types";
import * as s from "endpoints-ts/schema";
import { decodeJson, shapeOf } from "endpoints-ts/schema/shape";
const List = t.recursion("List", () => t.array(List));
const Noted = s.lazy("Noted", () => s.annotate(t.array(Noted), { name: "Noted", title: "T" }));
const copied = [withFallback(t.number, 7), withFallback(s.int(), 7)];
const plain = [t.number, s.int(), t.Int, t.type({}), t.partial({}), t.keyof({ a: 1 }), t.unknown];
report(JSON.stringify({
  kinds: [...plain, ...copied, s.annotate(t.string, {})].map((codec) => shapeOf(codec).kind),
  fallbacks: copied.map((codec) => decodeJson(codec, "x").right),
  names: [t.type({}, "Book"), t.array(t.string), t.literal(1)].map((codec) => shapeOf(codec).name),
  recursive: [List, Noted].map((codec) => shapeOf(codec).resolve().kind),
}));`;

test("io-ts codecs are read alike when every function and class has lost its name", () => {
  const script = bundle(PROGRAM, join(ROOT, "packages/schema"), join(ROOT, "tsconfig.base.json"));
  expect(script).not.toMatch(/function (InterfaceType|hasReplacedLogic)/);
  let printed = "";
  runInNewContext(script, { Blob, report: (text: string) => (printed = text) });
  expect(JSON.parse(printed)).toEqual({
    kinds: "number number number object object enum any custom custom annotated".split(" "),
    fallbacks: [7, 7],
    names: ["Book", null, null],
    recursive: ["array", "annotated"],
  });
});
