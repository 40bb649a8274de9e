import { oc } from "@orpc/contract";
import { initContract } from "@ts-rest/core";
import * as t from "io-ts";
import * as z from "zod";
import { z as z3 } from "zod3";

/** ts-rest takes zod 3 only, and the other peers do best on zod 4. Both spell these alike. */
function zodSchemas(zod: typeof z) {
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
    user: zod.object({ id: int, page: int, active: zod.boolean(), name: text }),
    params: zod.object({ id: zod.coerce.number().int() }),
    query: zod.object({
      page: zod.coerce.number().int(),
      active: zod.enum(["true", "false"]).transform((flag) => flag === "true"),
    }),
  };
}

export const zod4 = zodSchemas(z);
const zod3 = zodSchemas(z3 as unknown as typeof z);

export const tsRestContract = initContract().router({
  user: {
    method: "GET",
    path: "/users/:id",
    pathParams: zod3.params,
    query: zod3.query,
    responses: { 200: zod3.user },
  },
  echo: { method: "POST", path: "/orders", body: zod3.order, responses: { 200: zod3.order } },
  list: { method: "GET", path: "/orders", responses: { 200: zod3.order.array() } },
});

export const orpcContract = {
  user: oc
    .route({ method: "GET", path: "/users/{id}" })
    .input(z.compile(zod4.params.extend(zod4.query.shape)))
    .output(z.compile(zod4.user)),
  echo: oc
    .route({ method: "POST", path: "/orders" })
    .input(z.compile(zod4.order))
    .output(z.compile(zod4.order)),
  list: oc.route({ method: "GET", path: "/orders" }).output(z.compile(zod4.order.array())),
};

const [integer, number, string, boolean] = ["integer", "number", "string", "boolean"].map(
  (type) => ({ type }),
);
const object = (properties: object, optional: object = {}): object => ({
  type: "object",
  required: Object.keys(properties),
  properties: { ...properties, ...optional },
  additionalProperties: false,
});

export const jsonSchemas = {
  order: object(
    {
      id: integer,
      status: { type: "string", enum: ["open", "paid", "sent"] },
      customer: object({ id: integer, name: string, email: string }),
      items: {
        type: "array",
        items: object({ sku: string, name: string, qty: integer, price: number, gift: boolean }),
      },
      total: number,
    },
    { note: string },
  ),
  user: object({ id: integer, page: integer, active: boolean, name: string }),
  params: object({ id: integer }),
  query: object({ page: integer, active: boolean }),
};

export const ioTsUser = t.strict({ id: t.Int, page: t.Int, active: t.boolean, name: t.string });
export const ioTsOrder = t.strict({
  id: t.Int,
  status: t.keyof({ open: null, paid: null, sent: null }),
  customer: t.strict({ id: t.Int, name: t.string, email: t.string }),
  items: t.array(
    t.strict({ sku: t.string, name: t.string, qty: t.Int, price: t.number, gift: t.boolean }),
  ),
  total: t.number,
  note: t.union([t.string, t.undefined]),
});
