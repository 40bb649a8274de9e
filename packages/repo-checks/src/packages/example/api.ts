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

const Draft = s.object({ title: s.string({ minLength: 1 }), year: s.optional(s.int()) });
export const Book = t.type({ id: s.int(), title: t.string, addedAt: s.dateTime() }, "Book");

const shelf = path("books");
const oneBook = path("books", segment("id", s.int()));

export const api = {
  books: {
    list: endpoint(
      get(shelf.query({ page: s.withDefault(s.int(), 1), tag: t.array(t.string) })),
      ok(json(t.array(Book))),
      { summary: "List books" },
    ),
    show: endpoint(get(oneBook), wheneverFound(ok(json(Book)))),
    add: endpoint(post(shelf, json(Draft)), oneOf(created(json(Book)), conflict(json(t.string)))),
    remove: endpoint(del(oneBook), noContent()),
  },
};
