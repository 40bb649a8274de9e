// A team's whole description, with no word of io-ts or fp-ts. Each export needs a type that can be named.
import "endpoints-ts/schema/standard";
import * as e from "endpoints-ts";
import { cacheControl, httpDate } from "endpoints-ts/headers";
import * as s from "endpoints-ts/schema";
import { z } from "zod";

export const Issue = z.object({ id: z.int(), title: z.string().min(3), createdAt: z.date() });
const Filter = z.object({ since: z.date(), labels: z.array(z.string()).default([]) });

export const schemas = {
  page: s.object({ items: s.array(Issue), next: s.optional(z.string()) }),
  named: s.annotate(Issue, { name: "Issue" }),
  link: s.twoWay(z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number })),
  headers: { "cache-control": cacheControl(), "last-modified": httpDate() },
};

export const api = e.group(
  { prefix: e.path("orgs", { org: z.string() }), failures: { denied: e.forbidden() } },
  {
    list: e.endpoint(e.get(e.path("issues").query(Filter)), e.ok(e.json(z.array(Issue)))),
  },
);

export const others = {
  add: e.endpoint(
    e.post(e.path("issues"), e.json(Issue).orElse(e.form(Issue))),
    e.created(e.json(schemas.page)).addHeaders(schemas.headers).orElse(e.conflict()),
  ),
  watch: e.endpoint(e.get(e.path("feed")), e.ok(e.events(Issue))),
  files: e.assets(e.path("files")),
};

export const errors = e.problemDetails();
