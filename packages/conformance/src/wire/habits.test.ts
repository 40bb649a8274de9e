// What the compiler refuses, as plain JavaScript meets it: hence each `as never`.
import * as e from "endpoints-ts";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement, middleware } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { webHandler } from "endpoints-ts/server/web";
import Fastify from "fastify";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { z } from "zod";

const root = e.path("a");
const Book = s.object({ title: s.string() });
const Plain = t.type({ title: t.string });
const Marked = z.object({ mark: z.symbol() });
const taking = <T extends e.Slots>(request: e.Request<T>) => e.endpoint(request, e.noContent());
const giving = <T extends e.Slots>(response: e.ResponseLike<T>) =>
  e.endpoint(e.get(root), response);
const UNSENDABLE =
  "a symbol, which JSON cannot carry, at mark; describe what travels, and convert it with z.codec inside s.twoWay, or with s.xmap";
const ONE_SCHEMA = "name, as in { page: s.int() }, not one schema for them all";

test.each<[e.AnyEndpoint, string]>([
  [taking(e.post(root, e.json(Marked))), `gives a body ${UNSENDABLE}`],
  [giving(e.oneOf(e.ok(), e.conflict(e.json(Marked)))), `gives a body ${UNSENDABLE}`],
  [giving(e.ok(e.events(Marked))), `gives a body ${UNSENDABLE}`],
  [
    giving(e.webSocket({ fromClient: e.text(), fromServer: e.json(Marked) })),
    `gives a body ${UNSENDABLE}`,
  ],
  [taking(e.post(root, e.form({ book: Marked }))), `gives field "book" ${UNSENDABLE}`],
  [taking(e.get(root.query({ book: Marked }))), `gives query "book" ${UNSENDABLE}`],
  [
    giving(e.ok(e.json(t.type({ book: { title: s.string() } as never })))),
    "gives a body an io-ts codec that holds something other than schemas",
  ],
  [
    giving(e.ok(e.json({ title: s.string() } as never))),
    "gives a body a plain object; wrap its fields in z.object() or s.object()",
  ],
  [
    taking(e.get(e.path(e.segment("id", s.int as never)))),
    'gives segment "id" a function; call it, as in s.string()',
  ],
  [
    giving(e.ok(e.json(undefined as never))),
    "gives a body something that is not a schema, such as z.string() or s.string()",
  ],
  [taking(e.get(root.query(Plain as never))), `needs a codec for each query ${ONE_SCHEMA}`],
  [taking(e.post(root, e.multipart(Plain as never))), `needs a codec for each field ${ONE_SCHEMA}`],
  [
    e.endpoint(e.get(root), e.ok(), { security: e.bearerAuth("token") } as never),
    'has the unknown option "security"; an endpoint takes auth, errors, failures, meta, summary, description, operationId, tags, deprecated, externalDocs, callbacks and any x- field',
  ],
])("%#: a server and a document name the one mistake", (bad, fault) => {
  expect(() => implement({ bad }, { bad: () => [] } as never)).toThrow(
    new TypeError(`This API cannot be served:\n- bad ${fault}`),
  );
  expect(() => openApi({ bad }, { info: { title: "A", version: "1" } })).toThrow(`bad ${fault}`);
});

test("a plain object inside a codec is refused where it is written", () => {
  expect(() => s.object({ book: { title: s.string() } as never })).toThrow("Expected a schema");
});

const passing = middleware((_, next) => next());
const express = (_request: unknown, _response: unknown, next: () => void) => next();

test.each([
  [{ middleware: passing }, "middleware must be an array"],
  [{ middleware: [passing, express] }, "middleware[1] must be a function of (context, next)"],
  [{ groups: { show: { middleware: passing } } }, "groups.show.middleware must be an array"],
  [{ groups: { show: { middleware: [undefined] } } }, "groups.show.middleware[0] must be a"],
  [{ middlewares: [] }, '"middlewares" is not a setting; the settings are verifiers, middleware'],
  [{ show() {} }, '"show" is not a setting; the order is implement(api, setup, handlers)'],
])("%#: a wrong setup is refused at once", (setup, fault) => {
  const api = { show: giving(e.ok()) };
  expect(() => implement(api, setup as never, { show() {} } as never)).toThrow(fault);
});

const book = { title: "Emma" };
const found = e.ok(e.json(Book));
const NO_TITLE = "body title: expected a string, got nothing";
const BODY_ALONE = `${NO_TITLE}. Return the body alone: { status, body } is for oneOf()`;

test.each<[e.AnyEndpoint, unknown, string]>([
  [giving(found), { status: 200, body: book }, BODY_ALONE],
  [giving(e.wheneverFound(found)), { status: 200, body: book }, BODY_ALONE],
  [giving(found), Response.json(book), `${NO_TITLE}. Return the described value, not a Response`],
  [
    giving(e.oneOf(found)),
    book,
    "expected a status among 200, got undefined. With oneOf(), return { status, body }",
  ],
  [giving(e.oneOf(found)), { status: 200, body: {} }, NO_TITLE],
  [giving(found), { status: "lent" }, NO_TITLE],
  [giving(found), { status: "draft", body: book }, NO_TITLE],
  [giving(found), { status: 200, body: "a logged delivery" }, NO_TITLE],
  [giving(found), { id: 1, status: 200, body: book }, NO_TITLE],
  [
    giving(e.oneOf(found)),
    { ...book, status: "lent" },
    "expected a status among 200, got lent. With oneOf(), return { status, body }",
  ],
])("%#: the log of a misfit advises only where the form is wrong", async (show, value, words) => {
  const logged: unknown[] = [];
  const service = implement({ show }, { show: () => value } as never);
  const handle = webHandler(service, { log: (error) => logged.push(Object(error).message) });
  expect((await handle(new Request("http://localhost/a"))).status).toBe(500);
  expect(logged).toEqual([`The response of show does not fit: ${words}`]);
});

test("a star in a path is refused on Fastify, with what to write instead", async () => {
  const service = implement(taking(e.get(e.path("files/*"))), () => {});
  await expect(Fastify().register(fastifyRoutes(service)).ready()).rejects.toThrow(
    "for a wildcard, use remainingSegments()",
  );
});
