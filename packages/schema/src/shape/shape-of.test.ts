import { some } from "fp-ts/lib/Option.js";
import * as t from "io-ts";
import * as extra from "io-ts-types";
import { expect, test } from "vitest";
import * as s from "../index.js";
import { anyRefusal, decoded, refusal, written } from "../testing/outcomes.js";
import { type AnnotatedShape, type LazyShape, outlineOf, shapeOf } from "./index.js";

const props = { id: t.number };
const Id = t.type(props, "Id");
const nameOf = (codec: s.AnyCodec) => (shapeOf(codec) as AnnotatedShape).name;

test("only names that a user gave are kept", () => {
  const made = [t.type(props), t.strict(props), t.partial(props), t.array(Id), t.literal(1), t.Int];
  const more = [t.keyof({ a: 1 }), t.tuple([Id]), t.union([Id, t.null]), t.record(t.string, Id)];
  for (const codec of [...made, ...more, t.UnknownArray, s.unnamed(Id), extra.option(Id)])
    expect(nameOf(codec), codec.name).toBeUndefined();
  expect(nameOf(t.strict(props, "JsonBuffer<Book>"))).toBe("JsonBuffer<Book>");
  expect(nameOf(t.exact(Id))).toBe("Id");
  expect(shapeOf(t.readonly(Id))).toBe(shapeOf(Id));
});

test("annotations wrap the named shape, and examples are encoded", () => {
  expect((shapeOf(s.annotate(Id, { title: "T" })) as AnnotatedShape).inner).toBe(shapeOf(Id));
  const Count = s.annotate(s.bigint(), { examples: [5n] });
  expect((shapeOf(Count) as AnnotatedShape).examples?.()).toEqual(["5"]);
});

test("a cycle meets the same lazy shape, named once", () => {
  const List: t.Mixed = t.recursion("List", () => t.array(List));
  const shape = shapeOf(List) as LazyShape;
  expect(shape.name).toBe("List");
  expect(shape.resolve()).toEqual({ kind: "array", item: shape });
});

test("io-ts-types' wrappers keep their logic, and still drop undescribed fields", () => {
  expect(decoded(extra.withFallback(t.number, 7), "x")).toBe(7);
  expect(decoded(s.annotate(extra.withFallback(s.int(), 7), { title: "T" }), "x")).toBe(7);
  expect(decoded(t.type({ a: extra.fromNullable(t.number, 7) }), {})).toEqual({ a: 7 });
  const Worded = extra.withMessage(Id, () => "give an id");
  expect(decoded(t.array(Worded), [{}])).toEqual(refusal("[0]: give an id"));
  for (const codec of [t.array(Worded), extra.nonEmptyArray(Id)]) {
    expect(decoded(codec, [{ id: 1, pin: 2 }])).toEqual([{ id: 1 }]);
    expect(written(codec, [{ id: 1, pin: 2 }])).toBe('[{"id":1}]');
  }
  expect(decoded(extra.nonEmptyArray(Id), [])).toEqual(anyRefusal);
  expect(written(extra.DateFromISOString, new Date(Number.NaN))).toEqual(anyRefusal);
});

test("a fallback inside a collection lets no undescribed field in, and no invalid value out", () => {
  const Rows = extra.nonEmptyArray(t.type({ n: extra.fromNullable(t.number, 0) }));
  expect(decoded(Rows, [{ n: null, admin: true }, { pin: 2 }])).toEqual([{ n: 0 }, { n: 0 }]);
  expect(decoded(Rows, [{ n: "x" }])).toEqual(anyRefusal);
  expect(written(Rows, [{ n: Number.NaN }])).toEqual(anyRefusal);
});

test("optionFromNullable of a primitive is documented, and of an object takes a wire", () => {
  const Maybe = s.withWire(extra.optionFromNullable(Id), s.optional(s.nullable(Id)));
  expect(written(Maybe, some({ id: 1, pin: 2 }))).toBe('{"id":1}');
  expect(outlineOf(extra.optionFromNullable(t.number)).types).toEqual(new Set(["number", "null"]));
});

const Upper = new t.Type("Upper", t.string.is, t.string.validate, (text) => text.toUpperCase());

test("a custom codec has no wire until it is given one, which then checks what is sent", () => {
  expect(shapeOf(Upper)).toMatchObject({ kind: "custom", label: "Upper", wire: undefined });
  const Code = s.withWire(Upper, s.string({ maxLength: 2 }));
  expect(written(Code, "ab")).toBe('"AB"');
  expect(written(Code, "abc")).toEqual(refusal('expected at most 2 characters, got "ABC"'));
});

test.each<[t.Mixed, string[], object]>([
  [t.Int, ["integer"], { optional: false, list: undefined, secret: false }],
  [s.withDefault(s.dateTime(), new Date(0)), ["string"], { optional: true, format: "date-time" }],
  [
    t.union([t.literal("all"), t.number, t.undefined]),
    ["number"],
    { literals: ["all"], optional: true },
  ],
  [s.option(s.commaSeparated(s.int())), ["integer", "null"], { list: "comma", optional: true }],
  [t.array(t.array(t.string)), ["json"], { list: "repeated" }],
  [t.array(s.file({ maxBytes: 9 })), ["file"], { maxBytes: 9 }],
  [s.annotate(Upper, { secret: true }), ["opaque"], { secret: true }],
  [extra.IntFromString, ["string"], {}],
  [t.string.pipe(extra.NumberFromString), ["string"], {}],
  [extra.DateFromUnixTime, ["integer"], {}],
  [extra.UUID, ["string"], { format: "uuid" }],
  [extra.nonEmptyArray(t.boolean), ["boolean"], { list: "repeated" }],
])("outline %#", (codec, types, others) => {
  expect(outlineOf(codec)).toMatchObject({ types: new Set(types), ...others });
});
