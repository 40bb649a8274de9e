import * as e from "@endpoints-ts/core";
import { link } from "@endpoints-ts/core/headers";
import * as s from "@endpoints-ts/schema";
import * as z from "zod";

const Book = s.annotate(s.object({ id: s.int(), at: s.dateTime() }), { name: "Book" });
const books = e.ok(e.json(s.array(Book)));
const Cursor = s.optional(s.opaqueCursor(s.object({ start: s.int() })));
const Page = s.object({ data: s.array(Book), meta: s.object({ next: Cursor }) });
const pair = e.path("pair", e.segment("a", s.int()), e.segment("b", s.int())).xmap(
  ([a, b]) => ({ a, b }),
  ({ a, b }) => [a, b] as [number, number],
);

/** Each way to page. */
export const api: e.Api = {
  cursor: e.paged(
    e.endpoint(e.get(e.path("cursor").query({ after: Cursor })), e.ok(e.json(Page))),
    {
      items: "data",
      cursor: "after",
      next: "meta.next",
    },
  ),
  offset: e.paged(
    e.endpoint(
      e.post(e.path("offset"), e.json(z.object({ skip: z.int().default(0) }))),
      e.ok(e.json(z.object({ rows: z.array(z.object({ at: z.date() })), total: z.int() }))),
    ),
    { items: "rows", offset: "skip", total: "total" },
  ),
  numbered: e.paged(
    e.endpoint(e.get(pair.query({ page: s.withDefault(s.int(), 1) })), e.wheneverFound(books)),
    { page: "page" },
  ),
  linked: e.paged(e.endpoint(e.get(e.path("linked")), books.addHeaders({ link: link() })), {
    link: true,
  }),
};
