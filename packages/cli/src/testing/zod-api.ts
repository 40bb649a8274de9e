import * as e from "@endpoints-ts/core";
import * as z from "zod";

const User = z.object({ id: z.uuid(), email: z.email(), bio: z.string().max(9).nullable() });
const Tree: z.ZodType = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree).max(2);
  },
});
const Issue = z
  .object({
    id: z.int().positive(),
    title: z.string().min(3).describe("One line"),
    state: z.enum(["open", "closed"]).default("open"),
    createdAt: z.date(),
    due: z.iso.datetime().optional(),
    author: User.nullish(),
  })
  .meta({ id: "Issue", description: "Something to do" });
const Filter = z.object({
  state: z.enum(["open", "closed"]).optional(),
  labels: z.array(z.string()).default([]),
  since: z.date().optional(),
  page: z.coerce.number().int().min(1).default(1),
  mine: z.boolean().optional(),
});
const echo = (name: string, schema: z.ZodType): e.AnyEndpoint =>
  e.endpoint(e.post(e.path(name), e.json(schema)), e.ok(e.json(schema)));

/** The schemas whose exported names become the names of types. */
export const schemas: Record<string, unknown> = { User, Tree };

/** Bare zod schemas in every place, with no logic of a user's. */
export const api: e.Api = {
  list: e.endpoint(
    e
      .get(e.path("orgs", { org: z.string().min(2) }, "issues").query(Filter))
      .addHeaders(z.object({ "x-trace": z.string().optional() })),
    e.ok(e.json(z.array(Issue))).addHeaders(z.object({ "x-total": z.int() })),
    { failures: { denied: e.forbidden(e.json(z.object({ needs: z.string() }))) } },
  ),
  issue: echo("issue", Issue),
  tree: echo("tree", Tree),
  event: echo(
    "event",
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("joined"), user: User }),
      z.object({ type: z.literal("left"), days: z.number().multipleOf(0.5) }),
    ]),
  ),
  collections: echo(
    "collections",
    z.object({
      big: z.bigint(),
      set: z.set(z.int()),
      map: z.map(z.string(), z.date()),
      pairs: z.map(z.int(), z.boolean()),
      record: z.record(z.string(), z.int()),
      row: z.tuple([z.string()], z.int()),
    }),
  ),
  strict: echo("strict", z.strictObject({ a: z.int().optional() }).required()),
  loose: echo("loose", z.looseObject({ a: z.union([z.int(), z.literal("all")]) })),
  form: e.endpoint(
    e.post(e.path("form"), e.form(z.object({ name: z.string(), age: z.int().optional() }))),
    e.noContent(),
  ),
  upload: e.endpoint(
    e.post(e.path("upload"), e.multipart(z.object({ file: z.file().max(99), note: z.string() }))),
    e.ok(e.events(Issue)),
  ),
};
