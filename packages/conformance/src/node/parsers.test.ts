import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { keepRawBody, nodeListener } from "endpoints-ts/server/node";
import type { RequestHandler } from "express";
import fc from "fast-check";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { chunk, collect, type RawHeaders, rawRequest } from "../harness/index.js";
import { serveListener } from "../harness/support.js";
import { expresses } from "./frameworks.js";

const shown = e.ok(e.text());
const show = (value: unknown): string => inspect(value, { depth: 20, maxArrayLength: 1000 });
const fields = {
  name: s.string(),
  tags: s.withDefault(s.array(s.int()), []),
  "ids[]": s.withDefault(s.array(s.int()), []),
  "a[b]": s.optional(s.string()),
};
const api = {
  note: e.endpoint(e.post(e.path("note"), e.json(s.object({ id: s.int() }))), shown),
  any: e.endpoint(e.post(e.path("any"), e.json(t.unknown)), shown),
  maybe: e.endpoint(e.post(e.path("maybe"), e.json(s.optional(s.object({})))), shown),
  form: e.endpoint(e.post(e.path("form"), e.form(fields)), shown),
  text: e.endpoint(e.post(e.path("text"), e.text()), shown),
  bytes: e.endpoint(e.post(e.path("bytes"), e.bytes({ mediaType: "application/json" })), shown),
  lines: e.endpoint(e.post(e.path("lines"), e.jsonLines(s.int())), shown),
};
const service = implement(
  api,
  { limits: { body: 20_000, depth: 12 } },
  {
    ...{ note: show, any: show, maybe: show, form: show, text: show, bytes: show },
    lines: async (lines) => show(await collect(lines)),
  },
);

type Sent = [path: string, headers: RawHeaders, body: string | Uint8Array];
const JSON_TYPE = { "content-type": "application/json" };
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const chunked = (...chunks: string[]) => Buffer.concat([...chunks, ""].map(chunk));
const CHUNKED = { ...JSON_TYPE, "transfer-encoding": "chunked" };

const CASES: Record<string, Sent> = {
  "a valid object": ["note", JSON_TYPE, '{ "id": 1, "more": true }'],
  "an invalid one": ["note", JSON_TYPE, '{"id":"1"}'],
  "no body": ["note", JSON_TYPE, ""],
  "an optional body that is left out": ["maybe", JSON_TYPE, ""],
  "an empty chunked body": ["maybe", CHUNKED, chunked()],
  "a chunked body": ["note", CHUNKED, chunked('{"id"', ":2}")],
  "a form where JSON is described": ["note", FORM, "id=1"],
  gzip: ["note", { ...JSON_TYPE, "content-encoding": "gzip" }, gzipSync('{"id":3}')],
  "UTF-16": [
    "any",
    { "content-type": "application/json; charset=utf-16le" },
    Buffer.from('["é"]', "utf16le"),
  ],
  "numbers that JSON.stringify changes": [
    "any",
    JSON_TYPE,
    "[-0, 1e999, -1e999, 1e21, 9007199254740993]",
  ],
  "a JSON string that holds JSON": ["any", JSON_TYPE, '"[1]"'],
  "a key named __proto__": ["any", JSON_TYPE, '{"__proto__":{"admin":true}}'],
  "nesting at the limit": ["any", JSON_TYPE, "[".repeat(12) + "]".repeat(12)],
  "nesting past it": ["any", JSON_TYPE, "[".repeat(13) + "]".repeat(13)],
  "nesting past the stack": ["any", JSON_TYPE, "[".repeat(9000) + "]".repeat(9000)],
  "a body over the limit": ["any", JSON_TYPE, `[${" ".repeat(20_000)}]`],
  "one that inflates past it": [
    "any",
    { ...JSON_TYPE, "content-encoding": "gzip" },
    gzipSync(`["${"x".repeat(20_000)}"]`),
  ],
  "one under it that prints longer": ["any", JSON_TYPE, `[${Array(3000).fill("1e9")}]`],
  "a form": ["form", FORM, "name=a+b%26%3D%25%2B%C3%A9%0A&tags=1&tags=2"],
  "a form with brackets in its names": ["form", FORM, "name=&ids[]=1&ids[]=2&a[b]=c"],
  "a form with a long list": ["form", FORM, `name=a${"&tags=1".repeat(30)}`],
  "an invalid form": ["form", FORM, "tags=x"],
  "a text": ["text", { "content-type": "text/plain" }, "é\r\n"],
  "a text in Latin-1": [
    "text",
    { "content-type": "text/plain; charset=iso-8859-1" },
    Buffer.from("é", "latin1"),
  ],
  "JSON lines": ["lines", { "content-type": "application/x-ndjson" }, "1\n2\n"],
};

describe.each(expresses)("in $name", ({ express }) => {
  async function serveAfter(...parsers: RequestHandler[]) {
    const logged: string[] = [];
    const listener = nodeListener(service, { log: (error) => logged.push(String(error)) });
    const url = await serveListener(express().use([...parsers, listener]));
    const send = async ([path, headers, body]: Sent) => {
      const { status, text } = await rawRequest(url, `POST /${path}`, headers, body);
      return { status, text };
    };
    return { send, logged };
  }
  const parsers = {
    "json(), urlencoded() and text()": [
      express.json({ strict: false }),
      express.urlencoded({ extended: false }),
      express.text(),
    ],
    "an extended urlencoded()": [express.urlencoded({ extended: true })],
    "text() for every type": [express.text({ type: "*/*" })],
    "raw() for every type": [express.raw({ type: "*/*" })],
    "json() that keeps the bytes": [express.json({ strict: false, verify: keepRawBody })],
  };

  test.each(Object.entries(parsers))(
    "after %s, each body has the answer it has alone",
    async (_, before) => {
      const [alone, after] = [await serveAfter(), await serveAfter(...before)];
      for (const [name, sent] of Object.entries(CASES)) {
        expect.soft(await after.send(sent), name).toEqual(await alone.send(sent));
      }
      expect([...alone.logged, ...after.logged]).toEqual([]);
    },
  );

  test("so has any JSON, and any text in a form", async () => {
    const [alone, after] = [
      await serveAfter(),
      await serveAfter(...parsers["json(), urlencoded() and text()"]),
    ];
    const bodies = fc.oneof(
      fc.json({ stringUnit: "binary" }).map((json): Sent => ["any", JSON_TYPE, json]),
      fc
        .string({ unit: "binary" })
        .map((name): Sent => ["form", FORM, `${new URLSearchParams({ name })}`]),
    );
    const isAlike = async (sent: Sent) => {
      expect(await after.send(sent)).toEqual(await alone.send(sent));
    };
    await fc.assert(fc.asyncProperty(bodies, isAlike), { seed: 16, numRuns: 60 });
  });

  test("bytes that a parser has dropped are a 500 with the remedy, and the remedy works", async () => {
    const sent: Sent = ["bytes", JSON_TYPE, "[ ]"];
    const dropped = await serveAfter(express.json());
    expect((await dropped.send(sent)).status).toBe(500);
    expect(dropped.logged).toEqual([
      expect.stringContaining("express.json({ verify: keepRawBody })"),
    ]);
    const kept = await serveAfter(express.json({ verify: keepRawBody }));
    expect(await kept.send(sent)).toEqual({ status: 200, text: show(Uint8Array.of(91, 32, 93)) });
  });

  test("a body that middleware has read and not kept is never taken for an empty one", async () => {
    const swallow: RequestHandler = (request, _, next) => void request.resume().once("end", next);
    // Express 4's parsers leave `{}` on a request that they skip.
    const { send, logged } = await serveAfter(express.text(), swallow);
    expect((await send(["any", JSON_TYPE, '{"id":1}'])).status).toBe(500);
    expect(logged).toEqual([expect.stringContaining("Mount nodeListener before")]);
  });
});
