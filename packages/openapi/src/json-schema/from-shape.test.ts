import { endpoint, get, json, ok, path } from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { DateFromISOString } from "io-ts-types/lib/DateFromISOString.js";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { openApi } from "../index.js";
import { documented, documentOf, info, ref } from "../testing/documents.js";

const Person = t.type({ name: t.string }, "Person");
const person = { type: "object", properties: { name: { type: "string" } }, required: ["name"] };
const answering = (name: string, codec: s.AnyCodec) => endpoint(get(path(name)), ok(json(codec)));

describe("names", () => {
  it("makes one component of a codec that is used twice, or built twice", () => {
    const twin = t.type({ name: t.string }, "Person");
    const { schema, schemas } = documented(t.type({ a: Person, b: t.array(Person), c: twin }));
    expect(schema.properties).toEqual({
      a: ref("Person"),
      b: { type: "array", items: ref("Person") },
      c: ref("Person"),
    });
    expect(schemas).toEqual({ Person: person });
  });

  it("refuses two codecs with one name, naming both uses", () => {
    const other = t.type({ boss: t.type({ id: t.number }, "Person") });
    expect(() => documentOf({ a: answering("a", Person), b: answering("b", other) })).toThrow(
      'Two different codecs are named "Person": one in a, response 200, and one in b, response 200, at boss',
    );
  });

  it("gives any name a valid key of its own", () => {
    const names = ["Page<Book>", "Page Book", "Café", "本", "__proto__", "constructor"];
    const codecs = names.map((name) => [name, t.type({ is: t.literal(name) }, name)]);
    const { schemas } = documented(s.object(Object.fromEntries(codecs)));
    expect(Object.keys(schemas)).toEqual([
      "Cafe",
      "Page_Book",
      "Page_Book_2",
      "Unnamed",
      "constructor",
      "proto",
    ]);
  });

  it("follows mutual recursion, also where a name is given twice", () => {
    const Odd: t.Mixed = t.recursion("Odd", () => t.array(Even));
    const Even: t.Mixed = s.lazy("Even", () =>
      s.annotate(t.array(Odd), { name: "Even", title: "E" }),
    );
    expect(documented(s.annotate(Odd, { name: "Odd" })).schemas).toEqual({
      Even: { type: "array", items: ref("Odd"), title: "E" },
      Odd: { type: "array", items: ref("Even") },
    });
  });

  it("takes names from a Standard Schema", () => {
    const Tag = z.string().min(1).meta({ id: "Tag" });
    const { schemas, schema } = documented(
      s.object({
        one: s.standard(Tag),
        named: s.annotate(s.standard(Tag), { name: "Tag" }),
        many: s.standard(z.array(Tag)),
      }),
    );
    expect(schemas).toEqual({ Tag: { type: "string", minLength: 1 } });
    expect(schema.properties).toEqual({
      one: ref("Tag"),
      named: ref("Tag"),
      many: { type: "array", items: ref("Tag") },
    });
  });
});

describe("spelling", () => {
  const text = { type: "string" };
  const pair = [text, { type: "boolean" }];
  const date = "1970-01-01T00:00:00.000Z";
  const nothing = { type: "object", nullable: true, enum: [null] };
  it.each<[string, s.AnyCodec, object, object]>([
    [
      "a named codec or null",
      s.nullable(Person),
      { anyOf: [ref("Person"), { type: "null" }] },
      { anyOf: [ref("Person"), { anyOf: [nothing] }] },
    ],
    [
      "a literal or null",
      t.union([t.literal("a"), t.null]),
      { anyOf: [{ ...text, const: "a" }, { type: "null" }] },
      { ...text, enum: ["a", null], nullable: true },
    ],
    [
      "docs at the point of use",
      s.annotate(Person, { description: "Boss" }),
      { ...ref("Person"), description: "Boss" },
      { allOf: [ref("Person")], description: "Boss" },
    ],
    [
      "exclusive bounds",
      s.number({ minimum: 1, exclusiveMinimum: 0, exclusiveMaximum: 5 }),
      { type: "number", minimum: 1, exclusiveMinimum: 0, exclusiveMaximum: 5 },
      { type: "number", minimum: 1, maximum: 5, exclusiveMaximum: true },
    ],
    [
      "an encoded default and example",
      s.annotate(s.withDefault(s.dateTime(), new Date(0)), { examples: [new Date(0)] }),
      { ...text, format: "date-time", default: date, examples: [date] },
      { ...text, format: "date-time", default: date, example: date },
    ],
    [
      "base64",
      s.base64(),
      { ...text, format: "byte", contentEncoding: "base64" },
      { ...text, format: "byte" },
    ],
    [
      "a tuple",
      s.tuple([t.string, t.boolean]),
      { type: "array", prefixItems: pair, minItems: 2, maxItems: 2 },
      { type: "array", items: { anyOf: pair }, minItems: 2, maxItems: 2 },
    ],
    [
      "a tuple of one type",
      s.tuple([t.string, t.string]),
      { type: "array", prefixItems: [text, text], minItems: 2, maxItems: 2 },
      { type: "array", items: text, minItems: 2, maxItems: 2 },
    ],
    [
      "io-ts-types",
      DateFromISOString,
      { ...text, format: "date-time" },
      { ...text, format: "date-time" },
    ],
  ])("of %s", (_, codec, modern, old) => {
    expect(documented(codec, "3.2").schema).toEqual(modern);
    expect(documented(codec, "3.1").schema).toEqual(modern);
    expect(documented(codec, "3.0").schema).toEqual(old);
  });

  it("leaves a named codec unchanged by a nullable use", () => {
    expect(documented(s.nullable(Person), "3.0").schemas).toEqual({ Person: person });
  });

  it("never takes a field's name or a default for a keyword", () => {
    const fallback = { const: 1, $ref: "#" };
    const fields = { ["__proto__"]: t.string, const: s.withDefault(t.unknown, fallback) };
    const { properties } = documented(s.object(fields), "3.0").schema;
    expect(Object.entries(properties)).toEqual([
      ["__proto__", text],
      ["const", { default: fallback }],
    ]);
  });
});

describe("tagged unions", () => {
  const Cat = t.type({ kind: t.keyof({ cat: 0, lion: 0 }) }, "Cat");
  const dog = t.type({ kind: t.literal("dog") });

  it("maps each value to a component, making one where a variant has no name", () => {
    const { schemas } = documented(t.union([Cat, dog], "Pet"));
    const [cat, petDog] = ["#/components/schemas/Cat", "#/components/schemas/Pet.dog"];
    expect(schemas.Pet).toEqual({
      oneOf: [{ $ref: cat }, { $ref: petDog }],
      discriminator: { propertyName: "kind", mapping: { cat, lion: cat, dog: petDog } },
    });
    expect(schemas["Pet.dog"].properties.kind.const).toBe("dog");
  });

  it("has no discriminator for a tag that is not text, and no oneOf for members that overlap", () => {
    const numbered = s.taggedUnion("v", [t.type({ v: t.literal(1) }), t.type({ v: t.literal(2) })]);
    expect(Object.keys(documented(numbered).schema)).toEqual(["oneOf"]);
    expect(documented(t.union([Cat, Person])).schema).toEqual({
      anyOf: [ref("Cat"), ref("Person")],
    });
  });
});

describe("a codec with no wire schema", () => {
  const Money = new t.Type("Money", t.string.is, t.string.validate, String);

  it("is any, with a warning that says where", () => {
    const { schema, warnings } = documented(t.type({ items: t.array(t.type({ price: Money })) }));
    expect(schema.properties.items.items.properties.price).toEqual({});
    expect(warnings).toEqual([
      expect.stringContaining('"Money" in add, request body, at items[].price'),
    ]);
    expect(documented(s.withWire(Money, t.string))).toEqual({
      schema: { type: "string" },
      warnings: [],
    });
  });

  it("warns on the console by default", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    openApi(answering("a", Money), { info });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"Money" in GET /a')]]);
    warn.mockRestore();
  });
});
