import * as t from "io-ts";
import { expect, test } from "vitest";
import * as e from "../index.js";
import { alternativesOf, arityOf, operationsOf, refusalStatusesOf } from "../interpreter/index.js";

const book = e.path("books", e.segment("id", t.string));
const show = e.endpoint(e.get(book), e.ok(e.text()), { tags: ["own"] });

test("a combinator leaves the description that it started from as it was", () => {
  const before = JSON.stringify(show);
  show.addHeaders({ a: t.string }).mapDocs(() => ({}));
  book.query({ q: t.string });
  e.group({ prefix: "v1", tags: ["more"] }, show);
  expect(JSON.stringify(show)).toBe(before);
  expect([show, show.request, show.response, book].every(Object.isFrozen)).toBe(true);
  const { parts } = show.request;
  expect([parts, ...parts, show.response.node].every(Object.isFrozen)).toBe(true);
});

test("a record takes one slot, text and an empty body none, and xmap leaves one", () => {
  const request = e
    .post(book.query({ a: t.string, b: t.string }), e.empty())
    .addHeaders(e.header("c", t.string).and(e.header("d", t.string)));
  expect(arityOf(request.parts)).toBe(4);
  expect(
    arityOf(
      request.xmap(
        (all) => all,
        (all) => all,
      ).parts,
    ),
  ).toBe(1);
});

test.each([
  [e.path(), "/"],
  [e.path("/a/b/", "/c"), "/a/b/c"],
  [e.path("a/"), "/a/"],
  [e.path(book, e.segment("n", t.string, { prefix: "v", suffix: ".txt" })), "/books/{id}/v{n}.txt"],
])("%#: paths join with one slash", (path, template) => {
  expect(operationsOf(e.endpoint(e.get(path as e.Path<e.Slots>), e.ok()))[0]?.template).toBe(
    template,
  );
});

test("groups nest, and the innermost auth and errors win", () => {
  const [outer, inner] = [e.problemDetails(), e.problemDetails()];
  const api = e.group(
    { prefix: "v1", tags: ["outer"], auth: e.bearerAuth("token"), errors: outer },
    { show, open: e.group({ prefix: "open", auth: e.anonymous, errors: inner }, { show }) },
  );
  const [first, second] = operationsOf(api);
  expect(first).toMatchObject({ template: "/v1/books/{id}", auth: [{ name: "token" }] });
  expect(second).toMatchObject({ name: "open.show", template: "/v1/open/books/{id}", auth: [] });
  expect(second?.endpoint.docs.tags).toEqual(["outer", "own"]);
  expect([first?.errors === outer, second?.errors === inner]).toEqual([true, true]);
});

test("headers added around alternatives reach each of them", () => {
  const { node } = e.wheneverFound(e.ok().orElse(e.gone())).addHeaders(e.header("a", t.string));
  expect(alternativesOf(node)).toMatchObject(
    [200, 410, 404].map((status) => ({ status, parts: [{ name: "a" }] })),
  );
});

test("a server can refuse only what an endpoint lets go wrong", () => {
  const ping = e.endpoint(e.get(e.path()), e.ok());
  const save = e.endpoint(e.put(book, e.text()), e.ok(), { auth: e.basicAuth("user") });
  expect(operationsOf({ ping, save }).map(refusalStatusesOf)).toEqual([
    [500, 503],
    [400, 401, 403, 413, 415, 500, 503],
  ]);
});

test("a mistake made from JavaScript is named", () => {
  expect(() => e.get("/books" as never)).toThrow('such as path("books")');
  expect(() => e.ok(t.string as never)).toThrow("such as json(codec)");
  expect(() => operationsOf({ books: { show: book } } as never)).toThrow("books.show is not an");
});

test("a group refuses an option that it does not know", () => {
  const misspelt = { tags: [], security: e.bearerAuth("token") };
  expect(() => e.group(misspelt, {})).toThrow('not "security"');
});
