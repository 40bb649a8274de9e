import {
  conflict,
  created,
  del,
  endpoint,
  get,
  json,
  noContent,
  ok,
  oneOf,
  path,
  post,
  segment,
  wheneverFound,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";

export const NewBook = s.annotate(
  s.object({
    title: s.string({ minLength: 1 }),
    year: s.optional(s.int()),
    tags: s.withDefault(t.array(t.string), []),
  }),
  { name: "NewBook", examples: [{ title: "Emma", year: 1815, tags: ["novel"] }] },
);
export type NewBook = s.Received<typeof NewBook>;

export const Book = s.annotate(s.extend(NewBook, { id: s.int(), addedAt: s.dateTime() }), {
  name: "Book",
});
export type Book = s.Received<typeof Book>;

export const PAGE_SIZE = 5;

const book = path("books", segment("id", s.int()));

export const api = {
  books: {
    list: endpoint(
      get(
        path("books").query({
          page: s.withDefault(s.int({ minimum: 1 }), 1),
          tag: t.array(t.string),
        }),
      ),
      ok(json(t.array(Book))),
      { summary: "List books", description: `${PAGE_SIZE} a page, with all the given tags.` },
    ),
    show: endpoint(get(book), wheneverFound(ok(json(Book))), { summary: "Show a book" }),
    add: endpoint(
      post(path("books"), json(NewBook)),
      oneOf(created(json(Book)), conflict(json(t.string), { description: "The title is taken" })),
      { summary: "Add a book" },
    ),
    remove: endpoint(del(book), noContent(), { summary: "Remove a book" }),
  },
};
