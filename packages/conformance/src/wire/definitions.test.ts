import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { expect, test } from "vitest";

const id = (name: string) => e.segment(name, s.int());
const taking = <T extends e.Slots>(request: e.Request<T>) => e.endpoint(request, e.noContent());
const giving = <T extends e.Slots>(response: e.ResponseLike<T>) =>
  e.endpoint(e.get(e.path("a")), response);
const root = e.path("a");
const mount = (api: Record<string, e.AnyEndpoint>) =>
  implement(api, Object.fromEntries(Object.keys(api).map((key) => [key, () => []])) as never);

const UNWRITABLE: [e.AnyEndpoint, string][] = [
  [taking(e.get(e.path(id("id"), id("id")))), 'declares the path parameter "id" twice'],
  [
    taking(e.get(root.query({ q: t.string })).addQueryString({ q: t.string })),
    'declares the query parameter "q" twice',
  ],
  [
    taking(e.get(root).addHeaders({ ETag: t.string, etag: t.string })),
    'declares the header parameter "etag" twice',
  ],
  [taking(e.request("GET", root, e.text())), "has a body on GET"],
  [taking(e.get(e.path(e.remainingSegments(), "b"))), "has a segment after remainingSegments"],
  [taking(e.get(e.path("books/{id}"))), 'has "{id}" as literal path text'],
  [taking(e.get(e.path("books/:id"))), 'has ":id" as literal path text'],
  [taking(e.get(root.query(e.qs("__proto__", t.string)))), 'uses "__proto__" as a name'],
];
const UNSERVABLE: [e.AnyEndpoint, string][] = [
  [giving(e.response(204, e.text())), "has a body on status 204"],
  [giving(e.response(99)), "has 99 as a status"],
  [giving(e.response("4XX")), 'has the range "4XX" outside a oneOf'],
  [taking(e.post(root, e.form({ f: s.file() }))), 'has the file "f" in a form()'],
  [taking(e.get(root).addHeaders({ "a b": t.string })), 'has an invalid name for header "a b"'],
  [
    taking(e.post(root, e.json(t.string).orElse(e.json(t.number)))),
    "takes two bodies as application/json",
  ],
];

test.each([...UNWRITABLE, ...UNSERVABLE])("%#: a server and a document refuse it", (bad, fault) => {
  expect(() => mount({ bad })).toThrow(`bad ${fault}`);
  expect(() => openApi({ bad }, { info: { title: "A", version: "1" } })).toThrow(`bad ${fault}`);
});

test.each(UNWRITABLE)("%#: a client refuses it", (bad, fault) => {
  expect(() => createClient({ bad }, { baseUrl: "/" })).toThrow(`bad ${fault}`);
});

test("two endpoints with one method and path shape are both named", () => {
  const api = { one: taking(e.get(e.path(id("id")))), two: taking(e.get(e.path(id("key")))) };
  expect(() => mount(api)).toThrow("one and two both answer GET /{key}");
});

test("a missing handler and a missing verifier are named together", () => {
  const api = e.group({ auth: e.bearerAuth("token") }, { books: { toString: giving(e.ok()) } });
  const attempt = () => implement(api, { books: {} } as never);
  expect(attempt).toThrow("books.toString has no handler");
  expect(attempt).toThrow('books.toString has no verifier for the scheme "token"');
});
