import { endpoint, get, json, ok, path, post, segment } from "endpoints-ts";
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

export const api = {
  user: endpoint(
    get(path("users", segment("id", s.int())).query({ page: s.int(), active: t.boolean })),
    ok(json(t.type({ id: s.int(), page: s.int(), active: t.boolean, name: t.string }))),
  ),
  echo: endpoint(post(path("orders"), json(Order)), ok(json(Order))),
  list: endpoint(get(path("orders")), ok(json(t.array(Order)))),
};
