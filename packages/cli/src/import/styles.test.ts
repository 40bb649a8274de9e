import { arityOf, faultsOf, operationsOf } from "@endpoints-ts/core/interpreter";
import { openApi } from "@endpoints-ts/openapi";
import { describe, expect, test } from "vitest";
import { diffDocuments } from "../diff/diff.js";
import { openApiDocument } from "../document/read.js";
import { documentWith, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const idiomatic = { idiomatic: true };
const [text, int] = [{ type: "string" }, { type: "integer" }];
const listOf = (items: object) => ({ type: "array", items });
const objectOf = (properties: object, required?: string[]) => ({
  type: "object",
  properties,
  required,
});
const map = { type: "object", additionalProperties: text };
const deep = { style: "deepObject", explode: true };

const NO = undefined;
/** OpenAPI 3.2's table: a string, a list and an object in each style. */
const TABLE: [place: string, style: string, explode: boolean, ...(string | undefined)[]][] = [
  ["path", "matrix", false, ";v=a", ";v=a,b", ";v=w,4,h,3"],
  ["path", "matrix", true, ";v=a", ";v=a;v=b", ";w=4;h=3"],
  ["path", "label", false, ".a", ".a,b", ".w,4,h,3"],
  ["path", "label", true, ".a", ".a.b", ".w=4.h=3"],
  ["path", "simple", false, "a", "a,b", "w,4,h,3"],
  ["path", "simple", true, "a", "a,b", "w=4,h=3"],
  ["header", "simple", false, "a", "a,b", "w,4,h,3"],
  ["header", "simple", true, "a", "a,b", "w=4,h=3"],
  ["query", "form", false, "v=a", "v=a,b", "v=w,4,h,3"],
  ["query", "form", true, "v=a", "v=a&v=b", "w=4&h=3"],
  ["query", "spaceDelimited", false, NO, "v=a%20b", "v=w%204%20h%203"],
  ["query", "pipeDelimited", false, NO, "v=a%7Cb", "v=w%7C4%7Ch%7C3"],
  ["query", "deepObject", true, NO, NO, "v%5Bw%5D=4&v%5Bh%5D=3"],
  ["cookie", "form", false, "v=a", "v=a,b", "v=w,4,h,3"],
  ["cookie", "form", true, "v=a", "v=a; v=b", "w=4; h=3"],
  ["cookie", "cookie", false, "v=a", "v=a,b", "v=w,4,h,3"],
  ["cookie", "cookie", true, "v=a", "v=a; v=b", "w=4; h=3"],
];
const KINDS = [
  { schema: text, v: "a" },
  { schema: { ...listOf(text), minItems: 1 }, v: ["a", "b"] },
  { schema: objectOf({ w: int, h: int }, ["w", "h"]), v: { w: 4, h: 3 } },
];
const cells = TABLE.flatMap(([place, style, explode, ...texts]) =>
  KINDS.flatMap((kind, at) =>
    texts[at] ? { ...kind, place, style, explode, wire: texts[at] } : [],
  ),
);

const taking = (parameter: object, place = "query"): object =>
  documentWith(
    { parameters: [{ name: "v", in: place, ...parameter }] },
    {},
    place === "path" ? "/x/{v}" : "/x",
  );

test.each(cells)("$style in the $place is sent as $wire, and documented again", async (cell) => {
  const { place, style, explode, schema, v, wire } = cell;
  const document = {
    ...taking({ style, explode, schema, required: true }, place),
    openapi: "3.2.0",
  };
  const { sent, warnings, endpoint } = await imported(project, document, idiomatic);
  const { url, headers } = await sent({ v });
  expect(url.slice(3) || headers.v || headers.cookie).toBe(wire);
  expect(warnings).toEqual([]);
  const back = openApi(endpoint, { openapi: "3.2", info: { title: "X", version: "1" } });
  const changes = diffDocuments({
    old: openApiDocument(document, "old"),
    new: openApiDocument(back, "new"),
  });
  expect(changes.filter((change) => change.place.startsWith(place))).toEqual([]);
});

const fields = {
  rows: listOf(objectOf({ n: int })),
  tags: listOf(text),
  home: { anyOf: [objectOf({ city: text }), { type: "string", enum: [""] }] },
  labels: map,
  card: objectOf({ code: int, nets: listOf(text), notes: map, fees: listOf(objectOf({ n: int })) }),
};
const posting = (properties: object, encoding: object): object =>
  documentWith({
    requestBody: {
      required: true,
      content: { "application/x-www-form-urlencoded": { schema: objectOf(properties), encoding } },
    },
  });
const form = posting(fields, Object.fromEntries(Object.keys(fields).map((name) => [name, deep])));
const range = taking({ ...deep, schema: { anyOf: [objectOf({ gte: int }), int] } });
const CARD = "card[code]=1&card[nets][0]=a&card[notes][k]=v&card[fees][0][n]=2";

describe.each([{}, idiomatic])("brackets, imported with %j", (options) => {
  test("a form has lists, unions and maps", async () => {
    const { sent } = await imported(project, form, options);
    const { body } = await sent({
      rows: [{ n: 1 }],
      tags: ["a"],
      home: { city: "b" },
      labels: { k: "v" },
    });
    expect(decodeURI(body)).toBe("rows[0][n]=1&tags[0]=a&home[city]=b&labels[k]=v");
    expect((await sent({ home: "" })).body).toBe("home=");
  });

  test("a query has a range or a number, a list, and a map", async () => {
    const urlOf = async (document: object, v: unknown) =>
      decodeURI((await (await imported(project, document, options)).sent({ v })).url);
    expect(await urlOf(range, { gte: 1 })).toBe("/x?v[gte]=1");
    expect(await urlOf(range, 5)).toBe("/x?v=5");
    expect(await urlOf(taking({ ...deep, schema: listOf(text) }), ["a"])).toBe("/x?v[0]=a");
    const parameters = [
      { name: "v", in: "query", ...deep, schema: map },
      { name: "n", in: "query" },
    ];
    expect(await urlOf(documentWith({ parameters }), { k: "v" })).toBe("/x?v[k]=v");
  });
});

test("an object stays whole with --idiomatic, and is otherwise flattened as in 0.1.0", async () => {
  const [code, nets, notes, fees] = [1, ["a"], { k: "v" }, [{ n: 2 }]];
  const whole = await imported(project, form, idiomatic);
  expect(decodeURI((await whole.sent({ card: { code, nets, notes, fees } })).body)).toBe(CARD);
  expect(whole.warnings).toEqual([]);
  const flat = { "card[code]": code, "card[nets]": nets, "card[notes]": notes, "card[fees]": fees };
  expect(decodeURI((await (await imported(project, form)).sent(flat)).body)).toBe(CARD);
});

test("what 0.1.0 made a string still takes one, and a matrix is sent unescaped", async () => {
  expect((await (await imported(project, range)).sent({ v: "5" })).url).toBe("/x?v=5");
  for (const [explode, given] of [
    [false, ";v=a,b"],
    [true, ";v=a;v=b"],
  ] as const) {
    const matrix = taking({ style: "matrix", explode, schema: listOf(text) }, "path");
    expect((await (await imported(project, matrix)).sent(given)).url).toBe(`/x/${given}`);
  }
});

test("a map adds no argument to a call of 0.1.0", async () => {
  const { endpoint, warnings } = await imported(project, taking({ ...deep, schema: map }));
  expect(arityOf(endpoint.request.parts)).toBe(0);
  expect(warnings).toEqual([expect.stringContaining("left out without --idiomatic")]);
});

test("a form's field has the style of its encoding", async () => {
  const encoding = { tags: { style: "pipeDelimited" }, more: { explode: true } };
  const { sent } = await imported(
    project,
    posting({ tags: listOf(text), more: map }, encoding),
    idiomatic,
  );
  expect((await sent({ tags: ["a", "b"], more: { k: "v" } })).body).toBe("tags=a%7Cb&k=v");
});

test.each([
  [{ a: objectOf({ b: int }), b: int }, "declared twice"],
  [{ a: map, b: map }, "only the listed fields"],
  [{ a: objectOf({ b: objectOf({ c: int }) }) }, "no one spelling"],
])("what no style can write gets a warning, and mounts: %j", async (schemas, warning) => {
  const parameters = Object.entries(schemas).map(([name, schema]) => ({
    name,
    in: "query",
    schema,
  }));
  const { endpoint, warnings } = await imported(project, documentWith({ parameters }), idiomatic);
  expect(warnings).toContainEqual(expect.stringContaining(warning));
  expect(faultsOf(operationsOf(endpoint))).toEqual([]);
});

test("the modules compile, and a caller and a handler of 0.1.0 still do", async () => {
  project.write("range.ts", (await imported(project, range)).source);
  project.write(
    "use.ts",
    `import { createClient } from "endpoints-ts/client";
    import { implement } from "endpoints-ts/server";
    import { api } from "./range.js";
    const client = createClient(api, { baseUrl: "" });
    export const calls = [client.x({ v: "5" }), client.x({ v: { gte: 1 } })];
    export const service = implement(api, { x: ({ v }) => void v?.toUpperCase() });`,
  );
  expect(await compile(project.folder)).toBe("");
}, 120_000);
