import type * as z from "zod";

/** ts-rest takes zod 3 only, and the other peers do best on zod 4. Both spell these alike. */
export function zodSchemas(zod: typeof z) {
  const int = zod.number().int();
  const text = zod.string();
  const item = zod.object({
    sku: text,
    name: text,
    qty: int,
    price: zod.number(),
    gift: zod.boolean(),
  });
  return {
    order: zod.object({
      id: int,
      status: zod.enum(["open", "paid", "sent"]),
      customer: zod.object({ id: int, name: text, email: text }),
      items: zod.array(item),
      total: zod.number(),
      note: text.optional(),
    }),
    row: zod.object({
      id: text.uuid(),
      title: text,
      createdAt: zod.date(),
      updatedAt: zod.date(),
      closedAt: zod.date().nullable(),
      score: zod.number(),
      owner: zod.discriminatedUnion("kind", [
        zod.object({ kind: zod.literal("user"), id: int }),
        zod.object({ kind: zod.literal("team"), slug: text }),
      ]),
    }),
    user: zod.object({ id: int, page: int, active: zod.boolean(), name: text }),
    params: zod.object({ id: zod.coerce.number().int() }),
    query: zod.object({
      page: zod.coerce.number().int(),
      active: zod.enum(["true", "false"]).transform((flag) => flag === "true"),
    }),
  };
}
