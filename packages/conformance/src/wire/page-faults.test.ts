import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { expect, test } from "vitest";
import { z } from "zod";

const Books = z.array(z.object({ id: z.int(), added: z.date() }));
const plain = e.endpoint(
  e.get(e.path("a").query({ n: s.optional(s.int()), text: s.optional(s.string()) })),
  e.ok(e.json(s.object({ books: Books, next: s.optional(s.string()) }))),
);
test.each<[() => e.AnyEndpoint, string]>([
  // @ts-expect-error
  [() => e.paged(plain, { items: "boks", page: "n" }), 'no JSON with "boks"'],
  // @ts-expect-error
  [() => e.paged(plain, { page: "n" }), "name it in items"],
  // @ts-expect-error
  [() => e.paged(plain, { items: "books", page: "m" }), 'pages by "m", which is no parameter'],
  // @ts-expect-error
  [() => e.paged(plain, { items: "books", cursor: "text" }), "needs one of next, last"],
  // @ts-expect-error
  [() => e.paged(plain, { items: "books", cursor: "n", last: "isbn" }), "which its items lack"],
  // @ts-expect-error
  [() => e.paged(plain, { items: "books" }), "needs one of cursor, offset, page, link"],
  // @ts-expect-error
  [() => e.paged(plain, { items: "books", page: "n", next: "next" }), 'paging option "next"'],
  [() => e.paged(plain, { items: "books", offset: "text" }), "which is no number"],
  [() => e.paged(plain, { items: "books", link: true }), "addHeaders({ link: link() })"],
  [
    () => e.paged(plain, { items: "books", page: "n" }).mapResponse((one) => one.orElse(e.gone())),
    "needs one response",
  ],
])("paging that cannot work is refused: %#", (make, message) => {
  expect(() => implement({ list: make() }, { list: (() => {}) as never })).toThrow(message);
});

test("a cursor of another type than its parameter does not compile", () => {
  // @ts-expect-error
  const list = e.paged(plain, { items: "books", cursor: "n", next: "next" });
  expect(createClient({ plain, list }, { baseUrl: "" }).plain).not.toHaveProperty("items");
});
