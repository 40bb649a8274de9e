import { bearerAuth, endpoint, get, group, json, ok, path, post, segment } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

export const Order = t.type({
  id: s.int(),
  status: t.keyof({ open: null, paid: null, sent: null }),
  customer: t.type({ id: s.int(), name: t.string, email: t.string }),
  items: t.array(
    t.type({ sku: t.string, name: t.string, qty: s.int(), price: t.number, gift: t.boolean }),
  ),
  total: t.number,
  note: s.optional(t.string),
});

const Row = t.type({
  id: s.uuid(),
  title: t.string,
  createdAt: s.dateTime(),
  updatedAt: s.dateTime(),
  closedAt: s.nullable(s.dateTime()),
  score: t.number,
  owner: s.taggedUnion("kind", [
    t.type({ kind: t.literal("user"), id: s.int() }),
    t.type({ kind: t.literal("team"), slug: t.string }),
  ]),
});

const userAt = (name: string) =>
  endpoint(
    get(path(name, segment("id", s.int())).query({ page: s.int(), active: t.boolean })),
    ok(json(t.type({ id: s.int(), page: s.int(), active: t.boolean, name: t.string }))),
  );

export const api = {
  user: userAt("users"),
  echo: endpoint(post(path("orders"), json(Order)), ok(json(Order))),
  list: endpoint(get(path("orders")), ok(json(t.array(Order)))),
  secured: group(
    { auth: bearerAuth("session") },
    { user: userAt("members"), rows: endpoint(get(path("rows")), ok(json(t.array(Row)))) },
  ),
};
