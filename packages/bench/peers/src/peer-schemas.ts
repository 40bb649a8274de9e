import { oc } from "@orpc/contract";
import { initContract } from "@ts-rest/core";
import * as t from "io-ts";
import * as z from "zod";
import { z as z3 } from "zod3";
import { zodSchemas } from "./zod-schemas.js";

export const zod4 = zodSchemas(z);
const zod3 = zodSchemas(z3 as unknown as typeof z);

const tsRestUser = {
  method: "GET",
  pathParams: zod3.params,
  query: zod3.query,
  responses: { 200: zod3.user },
} as const;

export const tsRestContract = initContract().router({
  user: { ...tsRestUser, path: "/users/:id" },
  member: { ...tsRestUser, path: "/members/:id" },
  rows: { method: "GET", path: "/rows", responses: { 200: zod3.row.array() } },
  echo: { method: "POST", path: "/orders", body: zod3.order, responses: { 200: zod3.order } },
  list: { method: "GET", path: "/orders", responses: { 200: zod3.order.array() } },
});

const orpcUser = oc
  .input(z.compile(zod4.params.extend(zod4.query.shape)))
  .output(z.compile(zod4.user));

export const orpcContract = {
  user: orpcUser.route({ method: "GET", path: "/users/{id}" }),
  member: orpcUser.route({ method: "GET", path: "/members/{id}" }),
  rows: oc.route({ method: "GET", path: "/rows" }).output(z.compile(zod4.row.array())),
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

const dateTime = { type: "string", format: "date-time" };

export const jsonSchemas = {
  row: object({
    id: { type: "string", format: "uuid" },
    title: string,
    createdAt: dateTime,
    updatedAt: dateTime,
    closedAt: { ...dateTime, nullable: true },
    score: number,
    // As one object, since Fastify would run a validator on each value to choose among several.
    owner: object({ kind: string }, { id: integer, slug: string }),
  }),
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
