import { node } from "@elysiajs/node";
import { Type } from "@sinclair/typebox";
import { Elysia, t } from "elysia";
import { portOf } from "./listen.js";
import { manyOrders, rows, sessionOf, tokenIn, user } from "./workloads.js";

// Elysia's own `t.Integer` also reads a string, at a cost that only a path and a query need.
const [int, text] = [Type.Integer(), t.String()];
const Order = t.Object({
  id: int,
  status: t.UnionEnum(["open", "paid", "sent"]),
  customer: t.Object({ id: int, name: text, email: text }),
  items: t.Array(
    t.Object({ sku: text, name: text, qty: int, price: t.Number(), gift: t.Boolean() }),
  ),
  total: t.Number(),
  note: t.Optional(text),
});
const Row = t.Object({
  id: t.String({ format: "uuid" }),
  title: text,
  createdAt: t.Date(),
  updatedAt: t.Date(),
  closedAt: t.Nullable(t.Date()),
  score: t.Number(),
  owner: t.Union([
    t.Object({ kind: t.Literal("user"), id: int }),
    t.Object({ kind: t.Literal("team"), slug: text }),
  ]),
});
const shown = {
  params: t.Object({ id: t.Integer() }),
  query: t.Object({ page: t.Integer(), active: t.Boolean() }),
  response: t.Object({ id: int, page: int, active: t.Boolean(), name: text }),
};

export function serve(): Promise<number> {
  const show = async ({ params, query }) => user(params.id, query.page, query.active);
  const app = new Elysia({ adapter: node() })
    .get("/users/:id", show, shown)
    .post("/orders", async ({ body }) => body, { body: Order, response: Order })
    .get("/orders", async () => manyOrders, { response: t.Array(Order) })
    .derive(async ({ headers }) => ({ requestId: headers["x-request-id"] }))
    .derive(async ({ headers, status }) => {
      const session = await sessionOf(tokenIn(headers.authorization));
      return session ? { session } : status(401);
    })
    .get("/members/:id", show, shown)
    .get("/rows", async () => rows, { response: t.Array(Row) });
  return new Promise((resolve) =>
    app.listen({ hostname: "127.0.0.1", port: 0 }, async ({ raw }) => {
      await raw.ready();
      resolve(portOf(raw.node.server));
    }),
  );
}
