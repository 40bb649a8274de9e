import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

const Owner = t.type({ name: s.string() }, "Owner");
const State = t.keyof({ open: null, shut: null }, "State");

const Shop = t.type(
  {
    position: s.tuple([s.number(), s.number()]),
    rank: s.tuple([s.string(), s.int()]),
    owner: s.nullable(Owner),
    state: s.nullable(State),
    phone: s.nullable(s.string()),
  },
  "Shop",
);

const shop = e.path("shops", e.segment("id", s.int()));

export const api = {
  show: e.endpoint(e.get(shop), e.wheneverFound(e.ok(e.json(Shop))), { summary: "Show a shop" }),
  save: e.endpoint(e.put(shop, e.json(Shop)), e.noContent(), {
    summary: "Save a shop",
    auth: e.bearerAuth("token"),
  }),
};

export const openApiOptions = {
  info: { title: "Shops", version: "1", license: { name: "MIT", url: "http://127.0.0.1/license" } },
  servers: [{ url: "/api" }],
};
