import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { z } from "zod";

interface Tree {
  label: string;
  children: Tree[];
}
export const Tree: t.Type<Tree> = t.recursion("Tree", () =>
  t.type({ label: t.string, children: t.array(Tree) }),
);

export const Book = s.object({
  id: s.int({ minimum: 1 }),
  title: s.string({ minLength: 1, maxLength: 40 }),
  price: s.number({ minimum: 0, multipleOf: 0.01 }),
  addedAt: s.dateTime(),
  copies: s.withDefault(s.int(), 1),
  contact: s.optional(s.nullable(s.email())),
});

const token = e.oauth2Auth("token", {
  flows: { clientCredentials: { tokenUrl: "/token", scopes: { write: "" } } },
});
const book = e.path("books", e.segment("id", s.int()));
const Csv = e.text({ mediaType: "text/csv" }).xmap(
  (text) => (text ? text.split(",").map(Number) : []),
  (numbers) => numbers.join(","),
);

/** An API that uses every kind of description, each in a lawful way. */
export const zoo = {
  books: {
    show: e.endpoint(e.get(book), e.wheneverFound(e.ok(e.json(Book)))),
    remove: e.endpoint(e.del(book), e.wheneverFound(e.noContent()), {
      auth: token.withScopes("write"),
    }),
    add: e.endpoint(
      e.post(e.path("books"), e.json(Book)),
      e.oneOf(
        e.conflict(e.text()),
        e.created(e.json(Book)).addHeaders({ location: s.url() }).addCookies({ last: t.string }),
        e.response("4XX", e.json(t.array(t.string))),
      ),
    ),
  },
  texts: e.endpoint(
    e
      .get(
        e
          .path(
            "texts",
            e.segment("one", t.string),
            e.segment("list", t.array(t.string), { suffix: ".x" }),
            e.remainingSegments(),
          )
          .query({
            repeated: t.array(t.string),
            maybe: s.optional(t.array(s.int())),
            joined: s.commaSeparated(t.string),
            mixed: t.union([t.string, t.number, t.boolean]),
            nothing: s.optional(s.nullable(t.string)),
            option: s.option(s.dateTime()),
            object: t.type({ a: t.string }),
            page: s.withDefault(s.int(), 1),
            unknown: t.unknown,
          }),
      )
      .addHeaders({
        "x-text": t.string,
        "x-list": t.array(t.string),
        "x-json": t.type({ a: t.string }),
      })
      .addCookies({ session: t.string, seen: s.optional(t.array(t.string)) }),
    e.ok(e.text()).orElse(e.badRequest(e.bytes())).addHeaders(e.header("etag", t.string)),
  ),
  mapped: e.endpoint(
    e.post(
      e.path("points", e.segment("x", s.int()), e.segment("y", s.int())).xmap(
        ([x, y]) => ({ x, y }),
        ({ x, y }) => [x, y],
      ),
      e.json(Tree).orElse(e.text()),
    ),
    e.ok(e.negotiated(e.json(t.array(s.int())), Csv)),
  ),
  standard: e.endpoint(
    e.post(
      e.path("standard"),
      e.json(
        s.object({
          count: s.standard(
            z
              .string()
              .min(3)
              .transform((text) => text.length),
          ),
        }),
      ),
    ),
    e.ok(
      e.json(s.standard(z.object({ email: z.email(), age: z.int().min(18).max(20).default(19) }))),
    ),
  ),
  form: e.endpoint(
    e.post(e.path("form"), e.form({ a: t.string, b: t.array(s.int()) })),
    e.ok(e.html()),
  ),
  upload: e.endpoint(
    e.post(
      e.path("upload"),
      e.multipart({
        file: s.file({ maxBytes: 9, mediaTypes: ["image/*"] }),
        note: t.string,
        tree: Tree,
      }),
    ),
    e.redirect(303),
  ),
  parts: e.endpoint(
    e.post(e.path("parts"), e.multipartStream({ n: s.int(), files: t.array(s.file()) })),
    e.ok(e.byteChunks()),
  ),
  lines: e.endpoint(e.post(e.path("lines"), e.jsonLines(Book)), e.ok(e.events(Book))),
  chunks: e.endpoint(e.post(e.path("chunks"), e.textChunks()), e.ok(e.textChunks())),
  raw: e.endpoint(e.post(e.path("raw"), e.raw()), e.ok(e.raw())),
  rpc: e.multiplexed(e.path("rpc"), {
    add: { request: t.type({ a: t.number }), response: e.ok(e.json(t.number)) },
    greet: { request: t.type({ name: t.string }), response: e.ok(e.text()) },
  }),
};
