import { bearerAuth, endpoint, get, group, json, ok, path, post, segment } from "endpoints-ts";
import * as z from "zod";
import { zodSchemas } from "./zod-schemas.js";

const { order, row, user } = zodSchemas(z);
const query = z.object({ page: z.int(), active: z.boolean() });

const userAt = (name: string) =>
  endpoint(get(path(name, segment("id", z.int())).query(query)), ok(json(user)));

/** The API of `api.ts`, with zod's schemas as they are. */
export const api = {
  user: userAt("users"),
  echo: endpoint(post(path("orders"), json(order)), ok(json(order))),
  list: endpoint(get(path("orders")), ok(json(order.array()))),
  secured: group(
    { auth: bearerAuth("session") },
    { user: userAt("members"), rows: endpoint(get(path("rows")), ok(json(row.array()))) },
  ),
};
