import { zValidator } from "@hono/zod-validator";
import { Hono, type MiddlewareHandler } from "hono";
import * as z from "zod";
import { onAdapter } from "./listen.js";
import { manyOrders, rows, sessionOf, tokenIn, user } from "./workloads.js";
import { zodSchemas } from "./zod-schemas.js";

const securing: MiddlewareHandler[] = [
  async (c, next) => {
    c.set("requestId", c.req.header("x-request-id"));
    await next();
  },
  async (c, next) => {
    const session = await sessionOf(tokenIn(c.req.header("authorization")));
    if (!session) return c.body(null, 401);
    c.set("session", session);
    await next();
  },
];

export function serve(): Promise<number> {
  const { params, query, order } = zodSchemas(z);
  const show = [
    zValidator("param", z.compile(params)),
    zValidator("query", z.compile(query)),
    async (c) => {
      const { page, active } = c.req.valid("query");
      return c.json(user(c.req.valid("param").id, page, active));
    },
  ];
  const app = new Hono()
    .get("/users/:id", ...show)
    .post("/orders", zValidator("json", z.compile(order)), async (c) => c.json(c.req.valid("json")))
    .get("/orders", async (c) => c.json(manyOrders))
    .get("/members/:id", ...securing, ...show)
    .get("/rows", ...securing, async (c) => c.json(rows));
  return onAdapter(app.fetch);
}
