import {
  conflict,
  created,
  del,
  empty,
  endpoint,
  get,
  group,
  header,
  json,
  negotiated,
  noContent,
  notFound,
  ok,
  oneOf,
  path,
  post,
  qs,
  type ReceivedSlots,
  type ReceivedValue,
  redirect,
  remainingSegments,
  response,
  type SentSlots,
  type SentValue,
  segment,
  text,
  wheneverFound,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import type { Either } from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { expectTypeOf, test } from "vitest";

const Book = t.type({ id: s.int(), addedAt: s.dateTime() });
type Book = { id: number; addedAt: Date };
const book = path("books", segment("id", s.int()));

declare function sent<T extends unknown[]>(description: { "~slots": T }): SentSlots<T>;
declare function received<T extends unknown[]>(description: { "~slots": T }): ReceivedSlots<T>;
declare function returned<T extends unknown[]>(description: { "~slots": T }): SentValue<T>;
declare function answer<T extends unknown[]>(description: { "~slots": T }): ReceivedValue<T>;

test("slots are flat, in the order URL, body, added parts", () => {
  const request = post(
    path(book, "files", remainingSegments()).query(qs("draft", t.boolean).and(qs("n", s.bigint()))),
    json(t.array(t.string)),
  )
    .addHeaders(header("x-at", s.dateTime()))
    .addQueryString({ v: s.int() });
  expectTypeOf(received(request)).toEqualTypeOf<
    [number, string, boolean, bigint, string[], Date, { v: number }]
  >();
});

test("a part that carries nothing adds nothing", () => {
  expectTypeOf(received(del(path("a", "b"), empty()))).toEqualTypeOf<[]>();
  expectTypeOf(received(post(path("a")))).toEqualTypeOf<[]>();
  expectTypeOf(() => answer(ok())).returns.toBeVoid();
});

test("a default or a list is optional for the sender and present for the receiver", () => {
  const url = path("books").query({
    page: s.withDefault(s.int(), 1),
    tag: t.array(t.string),
    q: t.string,
  });
  expectTypeOf(sent(url)).toEqualTypeOf<
    [{ q: string; page?: number | undefined; tag?: string[] | undefined }]
  >();
  expectTypeOf(received(url)).toEqualTypeOf<[{ page: number; tag: string[]; q: string }]>();
});

test("xmap sees the slots as one value and leaves one", () => {
  const pair = path(book, segment("page", t.string)).xmap(
    (value) => {
      expectTypeOf(value).toEqualTypeOf<[number, string]>();
      return { id: value[0], page: value[1] };
    },
    ({ id, page }) => [id, page],
  );
  expectTypeOf(received(pair)).toEqualTypeOf<[{ id: number; page: string }]>();
  // @ts-expect-error the way back must give what the inner description sends
  book.xmap(String, (id) => id);
});

test("oneOf is a union that narrows on status, ranges included", () => {
  const value = answer(
    oneOf(
      created(json(Book)).addHeaders({ location: t.string }),
      conflict(text()),
      noContent(),
      redirect(303),
      response("4XX", json(t.boolean)),
      response("default", json(t.number)),
    ),
  );
  if (value.status === 201) {
    expectTypeOf(value.body).toEqualTypeOf<Book>();
    expectTypeOf(value.headers).toEqualTypeOf<{ location: string }>();
  }
  if (value.status === 409) expectTypeOf(value.body).toEqualTypeOf<string>();
  if (value.status === 204) expectTypeOf(value).toEqualTypeOf<{ status: 204 }>();
  if (value.status === 303) expectTypeOf(value.headers.location).toEqualTypeOf<string>();
  if (value.status === 418) expectTypeOf(value.body).toEqualTypeOf<boolean>();
  if (value.status === 502) expectTypeOf(value.body).toEqualTypeOf<number>();
});

test("orElse carries an Either, and wheneverFound undefined or a flag", () => {
  expectTypeOf(answer(ok(json(Book)).orElse(notFound(text())))).toEqualTypeOf<
    Either<Book, string>
  >();
  expectTypeOf(answer(wheneverFound(ok(json(Book))))).toEqualTypeOf<Book | undefined>();
  expectTypeOf(answer(wheneverFound(noContent()))).toEqualTypeOf<boolean>();
  expectTypeOf(
    answer(wheneverFound(ok(text())).addHeaders(header("etag", t.string))),
  ).toEqualTypeOf<[string | undefined, string]>();
});

test("the two views reach through responses", () => {
  const found = wheneverFound(ok(json(s.object({ size: s.withDefault(s.int(), 1) }))));
  expectTypeOf(returned(found)).toEqualTypeOf<{ size?: number | undefined } | undefined>();
  expectTypeOf(answer(found)).toEqualTypeOf<{ size: number } | undefined>();
});

test("a group's prefix segments come first", () => {
  const api = group(
    { prefix: path("shops", segment("shop", t.string)) },
    { books: { show: endpoint(get(book), ok(json(Book))) } },
  );
  expectTypeOf(received(api.books.show.request)).toEqualTypeOf<[string, number]>();
});

test("mistakes in a description do not compile", () => {
  // @ts-expect-error GET has no body
  get(book, json(Book));
  // @ts-expect-error a request takes a path, not a string
  get("/books");
  // @ts-expect-error a body is an entity, not a codec
  ok(Book);
  // @ts-expect-error an endpoint takes a response, not an entity
  endpoint(get(book), json(Book));
  // @ts-expect-error nothing follows a query
  path(book.query({ q: t.string }), "more");
  // @ts-expect-error the media types of one body carry one type
  negotiated(json(Book), text());
  // @ts-expect-error an example has the codec's type
  qs("page", s.int(), { examples: { first: "1" } });
  // @ts-expect-error a member of oneOf has one status
  oneOf(wheneverFound(ok()), conflict());
});
