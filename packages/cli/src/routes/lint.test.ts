import {
  type Api,
  endpoint,
  get,
  json,
  ok,
  oneOf,
  path,
  post,
  remainingSegments,
  segment,
  text,
} from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { run, temporaryProject } from "../testing/run.js";
import { lint } from "./lint.js";

const found = (api: Api) =>
  lint(api).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
const at = (...pieces: Parameters<typeof path>) => endpoint(get(path(...pieces)), ok());
const [id, slug] = [segment("id", s.int()), segment("slug", s.string())];
const answering = (...responses: Parameters<typeof oneOf>) => ({
  a: endpoint(get(path("a")), oneOf(...responses)),
});
const [Short, Long] = [s.object({ a: s.int() }), s.object({ a: s.int(), b: s.int() })];

test("a literal shadows a segment only if that could have the same value", () => {
  expect(found({ show: at("books", slug), draft: at("books", "new") })).toEqual([
    "warning shadowed-route: show (/books/{slug}) never gets GET /books/new, which goes to draft (/books/new)",
  ]);
  expect(found({ show: at("books", id), first: at("books", "1") })).toHaveLength(1);
  expect(found({ show: at("books", id), draft: at("books", "new") })).toEqual([]);
  expect(
    found({ show: at("books", slug), add: endpoint(post(path("books", "new")), ok()) }),
  ).toEqual([]);
  expect(found({ rest: at("books", remainingSegments()), draft: at("books", "new") })).toEqual([]);
});

test("text around a segment shadows a bare one", () => {
  expect(
    found({ any: at(slug), data: at(segment("name", s.string(), { suffix: ".json" })) }),
  ).toEqual([
    "warning shadowed-route: any (/{slug}) never gets GET /{name}.json, which goes to data (/{name}.json)",
  ]);
});

test("routes that are each the more specific somewhere are ambiguous", () => {
  expect(found({ a: at(slug, "posts"), b: at("users", slug) })).toEqual([
    "warning ambiguous-route: a (/{slug}/posts) and b (/users/{slug}) both match GET /users/posts, and neither is the more specific",
  ]);
});

test("two endpoints on one route are an error", () => {
  expect(found({ a: at(id), b: at(slug) })).toEqual([
    "error invalid: a and b both answer GET /{slug}",
  ]);
});

test("a response is hidden by an earlier one that accepts all of it", () => {
  expect(found(answering(ok(json(Short)), ok(json(Long))))).toEqual([
    expect.stringContaining(
      "warning indistinguishable-responses: a: a client reads response 2 as response 1",
    ),
  ]);
  expect(found(answering(ok(), ok()))).toHaveLength(1);
  expect(found(answering(ok(json(Long)), ok(json(Short))))).toEqual([]);
  expect(found(answering(ok(json(s.string())), ok(text())))).toEqual([]);
  expect(found(answering(ok(), ok(text())))).toEqual([]);
  expect(found(answering(ok(text()).addHeaders({ etag: s.string() }), ok(text())))).toEqual([]);
});

test("names clash between codecs and between operations", () => {
  const named = (codec: s.AnyCodec) => ok(json(s.annotate(codec, { name: "Book" })));
  expect(
    found({ a: endpoint(get(path("a")), named(Short)), b: endpoint(get(path("b")), named(Long)) }),
  ).toEqual([expect.stringContaining('error name-clash: Two different codecs are named "Book"')]);
  expect(found({ a: at("a"), b: endpoint(get(path("b")), ok(), { operationId: "a" }) })).toEqual([
    'error name-clash: a and b both have the operationId "a"',
  ]);
});

test("a codec that documents cannot describe is named", () => {
  const Money = new t.Type("Money", t.string.is, t.string.validate, t.identity);
  expect(found(answering(ok(json(Money))))).toEqual([
    expect.stringMatching(/^warning undocumented: .*Money/),
  ]);
});

const { write } = temporaryProject();

test("the command prints a table, and fails on a warning only with --strict", async () => {
  const file = write(
    "api.ts",
    `import { anonymous, bearerAuth, endpoint, get, ok, path, segment, wheneverFound } from "endpoints-ts";
     import * as s from "endpoints-ts/schema";
     const auth = [bearerAuth("token"), anonymous];
     export const api = { books: {
       show: endpoint(get(path("books", segment("slug", s.string()))), wheneverFound(ok()), { auth }),
       draft: endpoint(get(path("books", "new")), ok(), { summary: "A draft", deprecated: true }),
     } };
     export const twice = { a: api, b: api };`,
  );
  const { code, out } = await run("routes", file);
  expect(code).toBe(0);
  expect(out.split("\n")).toEqual([
    "METHOD  PATH           NAME         RESPONSES  AUTH           SUMMARY",
    "GET     /books/{slug}  books.show   200 404    token or none",
    "GET     /books/new     books.draft  200                       (deprecated) A draft",
    "",
    expect.stringMatching(/^warning: books.show .* \[shadowed-route\]$/),
    "",
    "2 routes, 0 errors, 1 warning.",
  ]);
  expect((await run("routes", file, "--strict")).code).toBe(1);
  expect((await run("routes", file, "--export", "twice")).code).toBe(1);
});
