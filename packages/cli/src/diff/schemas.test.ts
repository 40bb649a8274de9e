import { expect, test } from "vitest";
import { openApiDocument } from "../document/read.js";
import { diffDocuments } from "./diff.js";

type Version = [schema: unknown, components?: object];

function changes(old: Version, now: Version) {
  const document = ([schema, schemas]: Version) => {
    const content = { "application/json": { schema } };
    const post = { requestBody: { content }, responses: { 200: { content } } };
    return openApiDocument(
      { openapi: "3.1.0", paths: { "/a": { post } }, components: { schemas } },
      "",
    );
  };
  return diffDocuments({ old: document(old), new: document(now) });
}

const broken = (old: unknown, now: unknown) => [
  ...new Set(changes([old], [now]).flatMap((c) => (c.breaking ? c.place.split(" ", 1) : []))),
];
const lines = (old: Version, now: Version) =>
  changes(old, now)
    .filter(({ place }) => place.startsWith("request"))
    .map(({ place, message }) => `${place.slice("request ".length)}: ${message}`);

const [string, integer, number] = [{ type: "string" }, { type: "integer" }, { type: "number" }];
const object = (properties: object, ...required: string[]) => ({
  type: "object",
  properties,
  required,
});
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const variant = (kind: string, more = {}) => object({ kind: { const: kind }, ...more }, "kind");

test.each<[string, unknown, unknown]>([
  ["an enum", { enum: ["a"] }, { enum: ["a", "b"] }],
  ["an enum and its type", { enum: ["a"] }, string],
  ["integer and number", integer, number],
  ["null", string, { type: ["string", "null"] }],
  ["nullable", string, { ...string, nullable: true }],
  ["any", string, {}],
  ["never", false, string],
  ["a required field", object({ a: string }, "a"), object({})],
  ["an optional field", object({ a: string }, "a"), object({ a: string })],
  ["a closed object", { ...object({}), additionalProperties: false }, object({})],
  ["a map's values", { additionalProperties: integer }, { additionalProperties: number }],
  ["items", { items: integer }, { items: number }],
  ["a tuple", { prefixItems: [string, integer] }, { prefixItems: [string, number] }],
  ["maxLength", { ...string, maxLength: 3 }, { ...string, maxLength: 4 }],
  ["minItems", { type: "array", minItems: 1 }, { type: "array" }],
  ["uniqueItems", { type: "array", uniqueItems: true }, { type: "array" }],
  ["minimum", { ...number, minimum: 1 }, { ...number, minimum: 0 }],
  ["an exclusive bound", { ...number, exclusiveMaximum: 1 }, { ...number, maximum: 1 }],
  ["multipleOf", { ...integer, multipleOf: 10 }, { ...integer, multipleOf: 5 }],
  ["a pattern", { ...string, pattern: "^a" }, string],
  ["a format", { ...string, format: "uuid" }, string],
  ["int32", { ...integer, format: "int32" }, { ...integer, format: "int64" }],
  ["not", { ...string, not: { const: "a" } }, string],
  ["a variant", variant("a"), { oneOf: [variant("b"), variant("a")] }],
  [
    "an untagged variant",
    object({ a: string }, "a"),
    { anyOf: [object({ a: string }, "a"), object({ b: string }, "b")] },
  ],
  [
    "a variant whose fields are optional",
    { oneOf: [object({ sum: integer, card: string })] },
    { oneOf: [object({ sum: integer, card: string }), object({ sum: integer, iban: string })] },
  ],
  [
    "a variant's field",
    { oneOf: [variant("a", { n: integer }), variant("b")] },
    { oneOf: [variant("b"), variant("a", { n: number })] },
  ],
])("%s: widening breaks responses and narrowing breaks requests", (_, narrow, wide) => {
  expect(broken(narrow, wide)).toEqual(["response"]);
  expect(broken(wide, narrow)).toEqual(["request"]);
});

test.each<[unknown, unknown]>([
  [string, integer],
  [{ enum: ["a"] }, { enum: ["b"] }],
  [
    { ...string, pattern: "a" },
    { ...string, pattern: "b" },
  ],
  [
    { oneOf: [object({ card: string }), object({ iban: string })] },
    { oneOf: [object({ card: string }), object({ cash: string })] },
  ],
  ...["minContains", "maxContains"].map((keyword): [object, object] => [
    { type: "array", contains: string, [keyword]: 1 },
    { type: "array", contains: string, [keyword]: 2 },
  ]),
  [{ enum: ["long"] }, { ...string, maxLength: 2 }],
])("%j to %j breaks both ways", (old, now) => {
  expect(broken(old, now)).toEqual(["request", "response"]);
});

test("a new optional field is listed and breaks nothing", () => {
  expect(lines([object({})], [object({ "a b": string })])).toEqual([
    'body["a b"]: added, optional',
  ]);
  expect(broken(object({}), object({ a: string }))).toEqual([]);
});

test("a member of an open enum may come and go", () => {
  const spellings = [
    (...values: string[]) => ({ anyOf: [{ ...string, enum: values }, string] }),
    (...values: string[]) => ({ ...string, "x-extensible-enum": values }),
  ];
  for (const open of spellings) {
    expect(lines([open("a", "b")], [open("a", "c")])).toEqual([
      'body: now lists "c"',
      'body: no longer lists "b"',
    ]);
    expect(broken(open("a", "b"), open("a", "c"))).toEqual([]);
  }
});

test("an optional field that gives way to one of its type gets a warning", () => {
  expect(changes([object({ a: string })], [object({ b: string, n: integer })])[0]).toMatchObject({
    breaking: false,
    warning: true,
    message: "removed, and perhaps renamed to b",
  });
});

test("readOnly fields count only in responses, and writeOnly fields only in requests", () => {
  expect(broken(object({}), object({ id: { ...string, readOnly: true } }, "id"))).toEqual([]);
  expect(broken(object({ pin: { ...string, writeOnly: true } }, "pin"), object({}))).toEqual([]);
});

const pets = {
  Cat: object({ kind: string, a: string }, "kind"),
  Dog: object({ kind: string, b: string }, "kind"),
};
const discriminator = { propertyName: "kind", mapping: { cat: ref("Cat").$ref } };
const spelledOut = { anyOf: [variant("Dog", { b: string }), variant("cat", { a: string })] };
const heirs = {
  Pet: { oneOf: [ref("Cat"), ref("Dog")], discriminator },
  Cat: { allOf: [ref("Pet"), pets.Cat] },
  Dog: { allOf: [ref("Pet"), pets.Dog] },
};

test.each<[string, Version, Version]>([
  ["nullable", [{ ...string, nullable: true }], [{ anyOf: [{ type: "null" }, string] }]],
  ["a number", [{ ...number, maximum: 30 }], [{ ...number, maximum: "30" }]],
  ["a reference", [ref("A"), { A: string }], [{ ...string, description: "Text" }]],
  ["consts", [{ enum: ["a", "b"] }], [{ oneOf: [{ const: "b" }, { const: "a" }] }]],
  ["bounds", [{ ...integer, minimum: 0, exclusiveMinimum: true }], [{ ...integer, minimum: 1 }]],
  [
    "allOf",
    [{ allOf: [object({ a: string }), object({ b: string }, "a")] }],
    [object({ b: string, a: string }, "a")],
  ],
  ["a discriminator", [{ oneOf: [ref("Cat"), ref("Dog")], discriminator }, pets], [spelledOut]],
  ["variants that extend their union", [ref("Pet"), heirs], [spelledOut]],
  ["a base with a discriminator", [ref("Pet"), { ...heirs, Pet: { discriminator } }], [spelledOut]],
  ["one such variant", [ref("Cat"), heirs], [variant("cat", { a: string })]],
  [
    "repeated variants",
    [{ anyOf: [{ ...number }, { ...number }, integer] }],
    [{ anyOf: [number, { ...integer }, { ...integer }] }],
  ],
  ["a redundant variant", [{ anyOf: [string, { ...string, format: "uuid" }] }], [string]],
])("another spelling of %s is no change", (_, old, now) => {
  expect(changes(old, now)).toEqual([]);
  expect(changes(now, old)).toEqual([]);
});

test("a change inside a recursion is named once, with both its pointers", () => {
  const tree = (name: string, size: object): Version => [
    ref(name),
    { [name]: object({ children: { items: ref(name) }, meta: object({ size }) }) },
  ];
  expect(changes(tree("Tree", integer), tree("Node", number)).filter((c) => c.breaking)).toEqual([
    {
      breaking: true,
      operation: "POST /a",
      place: "response 200 body.meta.size",
      message: "type changed from integer to number",
      old: "#/components/schemas/Tree/properties/meta/properties/size",
      new: "#/components/schemas/Node/properties/meta/properties/size",
    },
  ]);
});

test("unions that fan out at every level are not walked path by path", () => {
  const levels = (leaf: object): Version => {
    const schemas = Array.from({ length: 60 }, (_, n) => {
      const next = ref(`L${n + 1}`);
      return [`L${n}`, { oneOf: [variant("a", { next }), variant("b", { next })] }];
    });
    return [ref("L0"), { ...Object.fromEntries(schemas), L60: object({ leaf }) }];
  };
  expect(lines(levels(string), levels(integer))).toEqual([
    `body${".next".repeat(60)}.leaf: no longer allows a string; now allows an integer`,
  ]);
});
