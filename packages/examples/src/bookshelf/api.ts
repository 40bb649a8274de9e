import {
  conflict,
  created,
  del,
  endpoint,
  get,
  group,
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

const emma = { title: "Emma", year: 1815, tags: ["novel"] };

export const NewBook = s.annotate(
  s.object({
    title: s.string({ minLength: 1 }),
    year: s.optional(s.int()),
    tags: s.withDefault(t.array(t.string), []),
  }),
  { name: "NewBook", examples: [emma] },
);
export type NewBook = s.Received<typeof NewBook>;

export const Book = s.annotate(s.extend(NewBook, { id: s.int(), addedAt: s.dateTime() }), {
  name: "Book",
  examples: [{ ...emma, id: 1, addedAt: new Date("2026-03-14T09:30:00Z") }],
});
export type Book = s.Received<typeof Book>;

export const PAGE_SIZE = 5;

const Tag = s.annotate(t.string, { examples: ["novel"] });
const Taken = s.annotate(t.string, { examples: ['"Emma" is already on the shelf'] });
const book = path("books", segment("id", s.annotate(s.int(), { examples: [1] })));

const books = group(
  { tags: ["Books"] },
  {
    list: endpoint(
      get(
        path("books").query({
          page: s.withDefault(s.int({ minimum: 1 }), 1),
          tag: t.array(Tag),
        }),
      ),
      ok(json(t.array(Book))),
      { summary: "List books", description: `${PAGE_SIZE} a page, with all the given tags.` },
    ),
    show: endpoint(get(book), wheneverFound(ok(json(Book))), { summary: "Show a book" }),
    add: endpoint(
      post(path("books"), json(NewBook)),
      oneOf(created(json(Book)), conflict(json(Taken), { description: "The title is taken" })),
      { summary: "Add a book" },
    ),
    remove: endpoint(del(book), noContent(), { summary: "Remove a book" }),
  },
);

const tags = group(
  { tags: ["Tags"] },
  {
    list: endpoint(get(path("tags")), ok(json(t.array(Tag))), { summary: "List the tags in use" }),
  },
);

export const api = { tags, books };
