import { type Entity, json, type Views } from "endpoints-ts";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";

type SlotOf<E> = E extends Entity<[infer Slot]> ? Slot : never;
type BothViews<Z> = Views<z.input<Z>, z.output<Z>>;
declare function slotOf<E>(entity: E): SlotOf<E>;

const Tree = z.object({
  at: z.date(),
  get kids() {
    return z.array(Tree);
  },
});

const Nest = z.object({
  get next(): z.ZodOptional<z.ZodUnion<readonly [z.ZodNull, typeof Nest]>> {
    return z.union([z.null(), Nest]).optional();
  },
});

test("a schema that changes nothing has one view", () => {
  const Plain = z.object({
    a: z.string().optional(),
    b: z.array(z.object({ c: z.date().nullable() })),
  });
  expectTypeOf(slotOf(json(Plain))).toEqualTypeOf<z.output<typeof Plain>>();
  expectTypeOf(slotOf(json(z.looseObject({ a: z.int() }))).a).toEqualTypeOf<number>();
  expectTypeOf(slotOf(json(mini.object({ a: mini.int() })))).toEqualTypeOf<{ a: number }>();
  expectTypeOf(slotOf(json(z3.object({ a: z3.number() })))).toEqualTypeOf<{ a: number }>();
  expectTypeOf(slotOf(json(v.object({ a: v.number() })))).toEqualTypeOf<{ a: number }>();
  expectTypeOf(slotOf(json(z.object({ a: z.json() }))).a).toEqualTypeOf<z.core.util.JSONType>();
  expectTypeOf(slotOf(json(Nest))).toEqualTypeOf<z.output<typeof Nest>>();
  expectTypeOf(slotOf(json(Tree)).kids[0]?.at).toEqualTypeOf<Date | undefined>();
});

test("whatever makes the input differ gives two views", () => {
  const within = <Z extends z.ZodType>(a: Z) => z.object({ a });
  const schemas = {
    default: z.array(z.object({ a: z.int().default(1) })),
    anyDefault: z.object({ a: z.any().default(1) }),
    coerced: z.object({ a: z.coerce.number() }),
    keyed: z.object({
      a: z
        .string()
        .optional()
        .transform((text) => text),
    }),
    brandedObject: z.object({ a: z.int() }).brand<"A">(),
    brandedArray: z.array(z.int()).brand<"A">(),
    catchall: z.object({}).catchall(z.string().transform(Number)),
    wrapped: z.object({ a: z.object({ b: z.stringbool() }).nullable() }),
    deep: within(within(within(within(within(within(z.stringbool()))))).nullable()),
    mini: mini.object({ a: mini._default(mini.int(), 1) }),
  };
  type Schemas = typeof schemas;
  expectTypeOf({
    default: slotOf(json(schemas.default)),
    anyDefault: slotOf(json(schemas.anyDefault)),
    coerced: slotOf(json(schemas.coerced)),
    keyed: slotOf(json(schemas.keyed)),
    brandedObject: slotOf(json(schemas.brandedObject)),
    brandedArray: slotOf(json(schemas.brandedArray)),
    catchall: slotOf(json(schemas.catchall)),
    wrapped: slotOf(json(schemas.wrapped)),
    deep: slotOf(json(schemas.deep)),
    mini: slotOf(json(schemas.mini)),
  }).toEqualTypeOf<{ [Name in keyof Schemas]: BothViews<Schemas[Name]> }>();
});
