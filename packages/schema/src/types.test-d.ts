import type { Option } from "fp-ts/lib/Option.js";
import * as t from "io-ts";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as s from "./index.js";

const page = s.withDefault(s.int(), 1);
const Query = s.object({ q: t.string, page, at: s.optional(s.dateTime()) });
type SentQuery = { q: string; page?: number | undefined; at?: Date | undefined };
declare function sent<C extends s.AnyCodec>(codec: C): s.Sent<C>;
declare function received<C extends s.AnyCodec>(codec: C): s.Received<C>;

test("a default is optional to send and certain to receive", () => {
  expectTypeOf(received(Query)).toEqualTypeOf<{ q: string; page: number; at?: Date | undefined }>();
  expectTypeOf(sent(Query)).toEqualTypeOf<SentQuery>();
  // @ts-expect-error the default must fit
  s.withDefault(s.int(), "1");
});

test("the sent type is found through any nesting", () => {
  expectTypeOf(sent(t.array(Query))).toEqualTypeOf<SentQuery[]>();
  expectTypeOf(sent(t.strict({ a: s.array(Query) }))).toEqualTypeOf<{ a: SentQuery[] }>();
  expectTypeOf(sent(t.partial({ a: Query }))).toEqualTypeOf<{ a?: SentQuery }>();
  expectTypeOf(sent(t.union([Query, t.null]))).toEqualTypeOf<SentQuery | null>();
  expectTypeOf(sent(t.tuple([Query, t.string]))).toEqualTypeOf<[SentQuery, string]>();
  expectTypeOf(sent(s.tuple([Query, t.string]))).toEqualTypeOf<[SentQuery, string]>();
  expectTypeOf(sent(t.record(t.string, Query))).toEqualTypeOf<{ [key: string]: SentQuery }>();
  expectTypeOf(sent(s.option(Query))).toEqualTypeOf<Option<SentQuery>>();
  expectTypeOf(sent(s.annotate(Query, { name: "Query" }))).toEqualTypeOf<SentQuery>();
  expectTypeOf(sent(t.intersection([Query, t.type({ n: t.number })]))).toEqualTypeOf<
    SentQuery & { n: number }
  >();
});

test("without a default, the two views are one type", () => {
  const Plain = t.type({ a: t.union([t.Int, t.undefined]), b: t.array(s.bigint()) });
  expectTypeOf(sent(Plain)).toEqualTypeOf<t.TypeOf<typeof Plain>>();
  expectTypeOf<s.Sent<s.AnyCodec>>().toBeUnknown();
  expectTypeOf<s.Sent<t.Mixed>>().toBeAny();
});

test("a Standard Schema is sent as its input and received as its output", () => {
  const Length = t.type({ n: s.standard(z.string().transform((text) => text.length)) });
  expectTypeOf(sent(Length)).toEqualTypeOf<{ n: string }>();
  expectTypeOf(received(Length)).toEqualTypeOf<{ n: number }>();
});

test("derived objects", () => {
  expectTypeOf(received(s.pick(Query, "q"))).toEqualTypeOf<{ q: string }>();
  expectTypeOf(sent(s.omit(Query, "q", "at"))).toEqualTypeOf<{ page?: number | undefined }>();
  expectTypeOf(received(s.partial(s.pick(Query, "page")))).toEqualTypeOf<{
    page?: number | undefined;
  }>();
  expectTypeOf(received(s.extend(t.type({ a: t.string }), { a: t.number }))).toEqualTypeOf<{
    a: number;
  }>();
  expectTypeOf(received(s.object({ a: t.string }, { rest: t.never }))).toEqualTypeOf<{
    a: string;
  }>();
  expectTypeOf(received(s.object({ a: t.string }, { rest: t.number })).a).toBeString();
  // @ts-expect-error there is no such field
  s.pick(Query, "nope");
  // @ts-expect-error the fields of t.partial would turn required
  s.pick(t.partial({ a: t.string }), "a");
});

test("enums, recursion and examples", () => {
  enum Colour {
    Red = "red",
    Blue = "blue",
  }
  expectTypeOf(received(s.enumeration(Colour))).toEqualTypeOf<Colour>();
  expectTypeOf(received(s.enumeration(["a", 1]))).toEqualTypeOf<"a" | 1>();
  interface Tree {
    kids: Tree[];
  }
  const Tree: t.Type<Tree, unknown> = s.lazy("Tree", () => s.object({ kids: s.array(Tree) }));
  expectTypeOf(sent(Tree)).toEqualTypeOf<Tree>();
  // @ts-expect-error an example has the codec's type
  s.annotate(s.dateTime(), { examples: ["2031-01-09T10:00:00Z"] });
});

test("covering wants the very fields of the interface", () => {
  interface User {
    readonly id: number;
    readonly pets: readonly { born?: Date }[];
  }
  const pets = s.array(s.object({ born: s.optional(s.dateTime()) }));
  const covered = s.covering<User>()(s.object({ id: s.int(), pets }));
  expectTypeOf(received(covered).id).toBeNumber();
  // @ts-expect-error a field is missing
  s.covering<User>()(s.object({ pets }));
  // @ts-expect-error a nested optional field is missing
  s.covering<User>()(s.object({ id: s.int(), pets: s.array(s.object({})) }));
  // @ts-expect-error an optional field is added
  s.covering<User>()(s.object({ id: s.int(), pets, extra: s.optional(t.string) }));
  // @ts-expect-error a required field is optional
  s.covering<User>()(s.object({ id: s.optional(s.int()), pets }));
});
