import { operationsOf } from "@endpoints-ts/core/interpreter";
import type { Decoder } from "io-ts";
import { expect, test } from "vitest";
import { openApiDocument } from "../document/read.js";
import { loadApi } from "../load-api.js";
import { documentOfModule, openApiOptionsOf } from "../openapi/emit.js";
import { compile, unexplainedChanges } from "../testing/round-trip.js";
import { temporaryProject } from "../testing/run.js";
import { importDocument } from "./module.js";

const { write, folder } = temporaryProject();
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const string = { type: "string" };
const responses = { 204: { description: "Done" } };
const body = (schema: object, type = "application/json", more = {}) => ({
  requestBody: { required: true, content: { [type]: { schema, ...more } } },
});
const posting = (operation: object, schemas = {}) => ({
  paths: { "/a": { post: { responses, ...operation } } },
  components: { schemas },
});
const schemas = (all: object) => posting(body(ref("A")), all);
const paths = (...all: string[]) => ({
  paths: Object.fromEntries(all.map((path) => [path, { get: { responses } }])),
});
const parameter = (more: object) => posting({ parameters: [{ name: "p", in: "query", ...more }] });
const inheritance = {
  A: {
    properties: { is: string, friend: { allOf: [ref("A")], nullable: true } },
    discriminator: { propertyName: "is", mapping: { b: "B" } },
  },
  B: { allOf: [ref("A"), { properties: { b: string } }] },
  C: { allOf: [ref("A")] },
};
let files = 0;

async function imported(fields: object) {
  const document = openApiDocument({ openapi: "3.1.0", ...fields }, "test");
  const result = importDocument(document, { descriptions: true, plainCodecs: true });
  const module = await loadApi(write(`module${files++}.ts`, result.source));
  return {
    ...result,
    document,
    module,
    options: openApiOptionsOf(module, { onWarning: () => {} }),
  };
}

test.each<[string, object, string[]]>([
  ["mutual recursion", schemas({ A: { items: ref("B") }, B: { properties: { a: ref("A") } } }), []],
  [
    "a recursive union",
    schemas({ A: { anyOf: [string, { items: ref("A") }, { additionalProperties: ref("A") }] } }),
    [],
  ],
  [
    "an extension of itself",
    schemas({ A: { properties: { up: { allOf: [ref("A"), { properties: { x: string } }] } } } }),
    [],
  ],
  [
    "variants that extend their union",
    schemas({
      A: {
        oneOf: [ref("B"), ref("C")],
        discriminator: { propertyName: "is" },
        properties: { is: string },
      },
      B: { allOf: [ref("A"), { properties: { b: ref("B") } }] },
      C: { allOf: [ref("A"), { properties: { c: string } }] },
    }),
    [],
  ],
  [
    "variants with tags of their own and no mapping",
    schemas({
      A: { oneOf: [ref("B"), ref("C")], discriminator: { propertyName: "is" } },
      B: { properties: { is: { enum: ["b"] } } },
      C: { properties: { is: { enum: ["c"] } }, required: ["is"] },
    }),
    [],
  ],
  ["a base that only has a discriminator", schemas(inheritance), []],
  [
    "fields beside a union",
    schemas({
      A: {
        properties: { a: string, b: string },
        oneOf: [{ required: ["a"] }, { required: ["b"] }],
      },
    }),
    ["A/oneOf"],
  ],
  [
    "nullable references",
    schemas({
      A: {
        properties: {
          a: { allOf: [ref("B")], nullable: true },
          b: { allOf: [ref("B"), { nullable: true }] },
        },
      },
      B: string,
    }),
    [],
  ],
  [
    "null ruled out",
    schemas({ A: { type: "string", allOf: [ref("B")] }, B: { type: ["string", "null"] } }),
    [],
  ],
  [
    "a closed object",
    schemas({ A: { properties: { a: string }, additionalProperties: false } }),
    [],
  ],
  [
    "an open recursive object",
    schemas({
      A: {
        properties: { a: ref("A"), n: { type: "integer", default: 1 } },
        additionalProperties: string,
      },
    }),
    [],
  ],
  [
    "a tuple",
    schemas({ A: { prefixItems: [string, { type: "integer" }], minItems: 2, maxItems: 2 } }),
    [],
  ],
  [
    "names that collide",
    schemas({
      A: { properties: { a: ref("a-b"), b: ref("a_b"), c: ref("Date") } },
      "a-b": string,
      a_b: { type: "boolean" },
      Date: { ...string, format: "date-time" },
    }),
    [],
  ],
  [
    "a default of each kind",
    schemas({
      A: {
        properties: {
          at: { ...string, format: "date-time", default: "2031-01-09T10:00:00Z" },
          list: { items: string, default: ["a"] },
          n: { type: "number", default: "1" },
        },
      },
    }),
    [],
  ],
  [
    "a wrong default",
    schemas({ A: { properties: { a: { enum: ["x"], default: "y" } } } }),
    ["A/properties/a/default"],
  ],
  ["impossible limits", schemas({ A: { type: "number", minimum: 2, maximum: 1 } }), ["schemas/A"]],
  ["an enum of another type", schemas({ A: { ...string, enum: [1, 2] } }), ["schemas/A"]],
  ["a foreign pattern", schemas({ A: { ...string, pattern: "(?i)a++" } }), ["A/pattern"]],
  [
    "patternProperties",
    schemas({ A: { patternProperties: { "^a": string } } }),
    ["A/patternProperties"],
  ],
  [
    "a union of itself",
    schemas({ A: { oneOf: [ref("B"), string] }, B: { oneOf: [ref("A"), { type: "boolean" }] } }),
    ["schemas/A", "schemas/B", "requestBody/required"],
  ],
  ["two variables in a segment", paths("/files/{name}.{type}"), ["{type}/get"]],
  ["a query in the path", paths("/a?action=list"), ["list/get", "list/get/parameters"]],
  ["odd literal segments", paths("/", "/a/", "/a%20b", "/jobs:purge"), []],
  ["a path in the style of Express", paths("/a/:id"), [":id/get"]],
  ["one route twice", paths("/a/{x}", "/a/{y}"), ["{y}/get"]],
  [
    "a body on GET",
    { paths: { "/a": { get: { responses, ...body(string) } } } },
    ["get/requestBody"],
  ],
  ["no responses", posting({ responses: {} }), ["post/responses"]],
  ["an interim response", posting({ responses: { 101: {}, 204: {} } }), ["responses/101"]],
  [
    "a JSON parameter",
    parameter({ content: { "application/json": { schema: { properties: { a: string } } } } }),
    [],
  ],
  [
    "one value or a list",
    parameter({ schema: { oneOf: [string, { items: string }] } }),
    ["parameters/0"],
  ],
  [
    "a required field that is not listed",
    schemas({ A: { required: ["a"], additionalProperties: false } }),
    ["A/required"],
  ],
  [
    "a pipe-delimited list",
    parameter({ style: "pipeDelimited", schema: { items: string } }),
    ["parameters/0"],
  ],
  ["a name that is refused", parameter({ name: "__proto__" }), ["parameters/0"]],
  ["a transport's header", parameter({ in: "header", name: "Content-Length" }), ["parameters/0"]],
  [
    "a form's comma list",
    posting(
      body({ properties: { a: { items: string } } }, "application/x-www-form-urlencoded", {
        encoding: { a: { explode: false } },
      }),
    ),
    [],
  ],
  [
    "several files",
    posting(
      body(
        { properties: { a: { items: { ...string, format: "binary" } } } },
        "multipart/form-data",
      ),
    ),
    [],
  ],
  ["JSON lines", posting(body({ properties: { a: string } }, "application/x-ndjson")), []],
  ["XML", posting(body({ properties: { a: string } }, "application/xml")), ["application~1xml"]],
])("%s", async (_, fields, pointers) => {
  const { document, module, options, warnings, operations } = await imported(fields);
  // These fixtures leave `type` out for brevity. The warning for that has tests of its own.
  const others = warnings.filter(({ message }) => !message.includes("has no type, so it is typed"));
  expect(others.map(({ pointer }) => pointer).sort()).toEqual(
    pointers.map((end) => expect.stringContaining(end)),
  );
  expect(
    operationsOf({ api: module.api, clashing: module.exports.clashing ?? {} } as never),
  ).toHaveLength(operations);
  expect(unexplainedChanges(document, module.api, options, warnings)).toEqual([]);
});

test("a reference to a base with a discriminator keeps the fields of what extends it", async () => {
  const { AnyA } = (await imported(schemas(inheritance))).module.exports;
  const decode = (value: object) => (AnyA as Decoder<unknown, unknown>).decode(value);
  const value = { is: "b", b: "kept", friend: { is: "C", friend: null } };
  expect(decode(value)).toEqual({ _tag: "Right", right: value });
  expect(decode({ is: "other" })._tag).toBe("Left");
});

test("a reference to nothing allows anything, and one to a missing file is refused", async () => {
  expect((await imported(schemas({ A: { type: "array", items: ref("Gone") } }))).warnings).toEqual([
    { pointer: "#/components/schemas/A/items", message: expect.stringContaining("names nothing") },
  ]);
  await expect(imported(schemas({ A: { $ref: "other.yaml" } }))).rejects.toThrow(
    "cannot read other.yaml: there is no such file",
  );
});

test.each([
  "*/ globalThis.escaped = true; /*",
  '"; globalThis.escaped = true; "',
  "`$" + "{(globalThis.escaped = true)}`",
  "\u2028globalThis.escaped = true\r\n\\",
  "a\n@ts-expect-error\n\u202e",
  "__proto__",
])("the text %j stays text", async (text) => {
  const schema = {
    description: text,
    properties: { [text]: { enum: [text], default: text, description: text } },
  };
  const parameters = [{ name: `${text}.`, in: "query", description: text, schema: string }];
  const operation = {
    ...body(schema),
    parameters,
    summary: text,
    operationId: text,
    tags: [text],
    security: [{ [text]: [] }],
  };
  const securitySchemes = { [text]: { type: "http", scheme: "bearer", description: text } };
  const components = { securitySchemes, schemas: { [text]: schema } };
  const { document, module, options } = await imported({
    ...posting(operation),
    info: { title: text },
    components,
  });
  expect(globalThis).not.toHaveProperty("escaped");
  expect(unexplainedChanges(document, module.api, options, [])).toEqual([]);
  expect(documentOfModule(module, { onWarning: () => {} })).toMatchObject({
    info: { title: text },
    paths: { "/a": { post: { operationId: text, tags: [text] } } },
  });
});

test("a chain of 3,000 schemas does not outrun the stack", () => {
  const chain = Array.from({ length: 3000 }, (_, n) => [
    `S${n}`,
    { type: "object", properties: { next: n < 2999 ? ref(`S${n + 1}`) : string } },
  ]);
  const document = openApiDocument(
    { openapi: "3.1.0", ...posting(body(ref("S0")), Object.fromEntries(chain)) },
    "",
  );
  expect(importDocument(document)).toMatchObject({ schemas: 3000, warnings: [] });
});

test("the proof notices a fault that no warning names", async () => {
  const { module, options } = await imported(
    posting({ responses: { 400: body(string).requestBody } }),
  );
  const other = openApiDocument(
    { openapi: "3.1.0", ...posting({ responses: { 400: body({ type: "boolean" }).requestBody } }) },
    "",
  );
  expect(unexplainedChanges(other, module.api, options, [])).toMatchObject([
    { place: "response 400 body" },
  ]);
});

test("all of these modules compile", async () => {
  expect(files).toBeGreaterThan(0);
  expect(await compile(folder)).toBe("");
}, 120_000);
