import { expect, test } from "vitest";
import { answering, documentWith, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const [string, integer] = [{ type: "string" }, { type: "integer" }];
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({
  type: "object",
  properties,
  required,
});
const answers = (schema: unknown, schemas?: object) =>
  imported(project, documentWith(answering(schema), schemas));

test("a discriminator that no member requires may be missing", async () => {
  const { received } = await answers(
    { oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "is", mapping: { a: "A" } } },
    { A: object({ is: string, x: integer }, "x"), B: object({ is: string, y: integer }, "y") },
  );
  for (const value of [{ x: 1 }, { y: 1 }, { is: "a", x: 1 }])
    expect(await received(value)).toEqual(value);
  await expect(received({ is: "a", y: 1 })).rejects.toThrow();
});

test("an object that fits several members of an anyOf keeps the fields of each", async () => {
  const when = { ...string, format: "date-time" };
  const members = [
    object({ a: string }, "a"),
    ref("B"),
    object({ c: object({ d: integer }) }, "c"),
  ];
  const schema = { anyOf: [...members, integer] };
  const schemas = { B: object({ b: when, c: object({ e: integer }) }, "b") };
  const { received } = await answers(schema, schemas);
  const all = { a: "x", b: new Date(0), c: { d: 1, e: 2 } };
  expect(await received({ ...all, other: 1 })).toEqual(all);
  expect(await received({ a: "x", b: "never" })).toEqual({ a: "x" });
  expect(await received(1)).toBe(1);
  await expect(received({ b: "never" })).rejects.toThrow();
  const requestBody = { content: { "application/json": { schema } } };
  const { sent } = await imported(project, documentWith({ requestBody }, schemas));
  expect(JSON.parse((await sent(all)).body)).toEqual({ ...all, b: "1970-01-01T00:00:00.000Z" });
});

test.each<[object, unknown, unknown]>([
  [{ items: string }, { a: 1 }, [1]],
  [{ properties: { a: string } }, [1], { a: 1 }],
  [{ minLength: 2 }, 1, "a"],
  [{ minimum: 2 }, null, 1],
  [ref("List"), "text", [1]],
])("%j has no type, so it allows %j and refuses %j", async (c, other, wrong) => {
  const { received, warnings } = await answers(object({ c }), { List: { items: string } });
  expect(await received({ c: other })).toEqual({ c: other });
  await expect(received({ c: wrong })).rejects.toThrow();
  expect(warnings).toContainEqual(expect.stringContaining("has no type"));
});

test("a named object without a type stays an object, with a warning", async () => {
  const { received, warnings } = await answers(ref("A"), { A: { properties: { a: string } } });
  await expect(received("text")).rejects.toThrow("expected an object");
  expect(warnings).toEqual([
    '#/components/schemas/A: this has no type, so it is typed as "object"',
  ]);
});

test.each<[object, string]>([
  [{ ...string, format: "duration" }, '/format: the format "duration" is not checked'],
  [{ ...string, format: "ipv4" }, '/format: the format "ipv4" is not checked'],
  [{ ...string, format: "email", maxLength: 9 }, '/format: the format "email" is not checked'],
  [{ ...integer, format: "uint8" }, '/format: the format "uint8" is not checked'],
  [{ ...string, enum: [] }, '/enum: "enum" is not a list with members'],
  [{ ...integer, maximum: "n/a" }, '/maximum: "maximum" is not a number'],
  [{ ...ref("N"), minimum: null }, '/minimum: "minimum" is not a number'],
  [{ ...integer, multipleOf: 0 }, '/multipleOf: "multipleOf" is not a number above 0'],
  [{ ...string, maxLength: -1 }, '/maxLength: "maxLength" is not a count'],
  [{ ...string, required: true }, '/required: "required" is not a list of names'],
  [{ type: "array", items: string, minContains: 1 }, "/minContains: minContains is not checked"],
  [{ type: ["string", "text"] }, ": JSON Schema has no such type"],
  [
    { anyOf: ["a", "b"].map((name) => ({ type: "array", items: object({ [name]: string }) })) },
    "/anyOf: a list may fit several members",
  ],
  [{ oneOf: [] }, '/oneOf: "oneOf" is not a list with members'],
  [{ oneOf: [integer, { type: "number" }] }, "/oneOf: a value may fit several members"],
  [{ oneOf: [object({ a: string }), object({ b: string })] }, "/oneOf: a value may fit several"],
])("%j gets a warning", async (schema, warning) => {
  const { warnings } = await answers(schema, { N: integer });
  expect(warnings).toEqual([expect.stringContaining(`/schema${warning}`)]);
});

test.each<object>([
  { ...string, format: "uuid" },
  { ...string, format: "password" },
  { oneOf: [string, integer, { type: "array", items: string }, { type: "null" }] },
  { oneOf: [object({ is: { const: 1 } }, "is"), object({ is: { const: 2 } })] },
  {
    oneOf: [object({ a: string }, "a"), { ...object({ b: string }), additionalProperties: false }],
  },
])("%j gets none", async (schema) => {
  expect((await answers(schema)).warnings).toEqual([]);
});

test("a success without content gets a warning, unless it can have no body", async () => {
  const responses = { 200: {}, 202: {}, 204: {}, 404: {} };
  expect((await imported(project, documentWith({ responses }))).warnings).toEqual([
    expect.stringMatching(/200: this success has no content/),
    expect.stringMatching(/202: this success has no content/),
  ]);
});

test("a body that is not JSON may be optional", async () => {
  const requestBody = { content: { "text/plain": {} } };
  const { sent, warnings } = await imported(project, documentWith({ requestBody }));
  expect([(await sent("Hi")).body, (await sent()).headers["content-type"]]).toEqual([
    "Hi",
    undefined,
  ]);
  expect(warnings).toEqual([]);
});

test("all of these modules compile", async () => {
  expect(await compile(project.folder)).toBe("");
}, 120_000);
