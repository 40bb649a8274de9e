import {
  bearerAuth,
  del,
  endpoint,
  get,
  json,
  noContent,
  ok,
  path,
  post,
  put,
  segment,
  wheneverFound,
} from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";

export const Item = s.object({ id: s.bigint(), name: s.string(), at: s.dateTime() });
export type Item = s.Received<typeof Item>;

const item = path("items", segment("id", s.bigint()));

export const api = {
  items: {
    list: endpoint(
      get(
        path("items").query({ page: s.withDefault(s.int(), 1), since: s.optional(s.dateTime()) }),
      ),
      ok(json(s.array(Item))),
    ),
    show: endpoint(get(item), wheneverFound(ok(json(Item)))),
    rename: endpoint(put(item, json(s.string({ minLength: 1 }))), ok(json(Item))),
    remove: endpoint(del(item), noContent()),
  },
  sum: endpoint(post(path("sum"), json(s.array(s.int()))), ok(json(s.int()))),
  slow: endpoint(get(path("slow")), noContent()),
  me: endpoint(get(path("me")), ok(json(s.string())), { auth: bearerAuth("token") }),
};
