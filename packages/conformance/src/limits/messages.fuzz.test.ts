import * as e from "endpoints-ts";
import { ClientError, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import fc from "fast-check";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { collect, duringSuite, hosts, rawRequest } from "../harness/index.js";

fc.configureGlobal(process.env.MODE === "fuzz" ? { numRuns: 10_000 } : { seed: 1, numRuns: 300 });

const fields = { a: s.optional(s.int()), b: t.array(s.string()), c: s.optional(s.dateTime()) };
const Value = s.object({ a: s.optional(s.int()), b: s.optional(t.unknown) });
const answer = e.ok(e.negotiated(e.json(t.string), e.text()));
const at = (name: string) => e.path(name, e.segment("id", s.string())).query(fields);
const api = {
  head: e.endpoint(
    e.post(at("head")).addCookies({ a: fields.a, b: s.optional(t.string) }),
    answer,
    {
      auth: [e.basicAuth("basic"), e.anonymous],
    },
  ),
  json: e.endpoint(e.post(at("json"), e.json(Value)), answer),
  form: e.endpoint(e.post(at("form"), e.form(fields)), answer),
  text: e.endpoint(e.post(at("text"), e.text()), answer),
  parts: e.endpoint(
    e.post(at("parts"), e.multipart({ a: fields.a, f: s.optional(s.file()) })),
    answer,
  ),
  lines: e.endpoint(e.post(at("lines"), e.jsonLines(Value)), answer),
};
const fine = () => "fine";
const service = implement(
  api,
  { verifiers: { basic: () => true } },
  {
    ...{ head: fine, json: fine, form: fine, text: fine, parts: fine },
    lines: (_, __, items) => collect(items).then(fine),
  },
);

/** Latin-1 text, one byte a character, made of pieces that mean something to a parser. */
const soup = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
const URL_PIECES = [
  "a=",
  "b=",
  "c=",
  "1",
  "&",
  "+",
  "%",
  "%E9",
  "%00",
  "%2F",
  "__proto__",
  "[]",
  "\xe9",
];
const header = soup(
  "a=",
  "b=",
  "1",
  ";",
  ",",
  " ",
  '"',
  "%",
  "\\",
  "\xff",
  "*/*",
  "text/plain",
  "q=0",
  "__proto__=",
);
const JSON_PIECES = [
  '{"a":1}',
  '{"b":',
  '{"__proto__":',
  "[",
  "]",
  "}",
  '"',
  "\\ud800",
  "1e999",
  "null",
  "\n",
  "\xff",
  "\xef\xbb\xbf",
  "\xff\xfe",
];
const part = (head: string) => `--x\r\nContent-Disposition: form-data; ${head}\r\n\r\n1\r\n`;
const PART_PIECES = [
  ...[
    'name="a"',
    'name="f"; filename="\xff"',
    "name=f; filename*=UTF-8''%",
    'name="__proto__"',
    "",
  ].map(part),
  part("name=a\r\nContent-Type: text/plain; charset=nope"),
  part('name=f; filename="a"\r\nContent-Type: a\r\nContent-Type: \xff'),
  "--x--",
  "--x--",
  "\r\n",
];
const kinds = {
  head: ["", soup("a")],
  json: ["application/json", soup(...JSON_PIECES)],
  form: ["application/x-www-form-urlencoded", soup(...URL_PIECES)],
  text: ["text/plain", soup(...JSON_PIECES)],
  parts: ["multipart/form-data; boundary=x", soup(...PART_PIECES)],
  lines: ["application/x-ndjson", soup(...JSON_PIECES)],
} as const;
const rarely = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, value);
const charset = fc.constantFrom("utf-16", "latin1", "nope", '"', "replacement", "shift_jis");

const requests = fc.constantFrom(...Object.entries(kinds)).chain(([name, [type, body]]) =>
  fc.record({
    target: fc
      .tuple(rarely(soup(...URL_PIECES, "/", "..")), rarely(soup(...URL_PIECES)))
      .map(([id = "1", query = ""]) => `/${name}/${id}?${query}`),
    headers: fc.record({
      "content-type": rarely(
        fc.oneof(
          header,
          charset.map((each) => `; charset=${each}`),
        ),
      ).map((more = "") => type + more),
      "content-encoding": rarely(fc.constantFrom("gzip", "deflate", "br", "zstd", ",", "gzip,br")),
      authorization: rarely(fc.oneof(header, fc.base64String()).map((text) => `Basic ${text}`)),
      accept: rarely(header),
      cookie: rarely(header),
    }),
    body,
  }),
);

describe.each(hosts)("$name", (host) => {
  const running = duringSuite(() => host.start(service));

  test("answers any request, and never with a 500", async () => {
    const seen = new Set<number>();
    await fc.assert(
      fc.asyncProperty(requests, async ({ target, headers, body }) => {
        const bytes = Buffer.from(body, "latin1");
        const { status } = await rawRequest(running().url, `POST ${target}`, headers, bytes);
        seen.add(status);
        expect([status < 500, running().logged.splice(0)]).toEqual([true, []]);
      }),
    );
    expect([...seen]).toEqual(expect.arrayContaining([200, 400, 401, 415]));
  });
});

test("a client meets any response with a value, or an error that blames the response", async () => {
  const described = e.ok(e.json(Value)).addCookies({ a: s.int(), b: t.string });
  const call = e.endpoint(e.get(e.path()), e.oneOf(described, e.conflict(e.text())));
  const cookie = soup("a=", "b=", "1", ";", "%", '"', "Max-Age=", "Expires=", "__proto__", " ");
  const type = fc.oneof(
    fc.constant("application/json"),
    header,
    charset.map((each) => `text/plain;charset=${each}`),
  );
  const status = fc.constantFrom(200, 200, 400, 409, 500);
  await fc.assert(
    fc.asyncProperty(
      status,
      type,
      fc.array(cookie),
      kinds.json[1],
      async (status, type, cookies, body) => {
        const headers = new Headers(cookies.map((line): [string, string] => ["set-cookie", line]));
        headers.set("content-type", type);
        const fetch = async () => new Response(Buffer.from(body, "latin1"), { status, headers });
        const outcome = await createClient(call, { baseUrl: "", fetch })().catch((error) => error);
        expect(outcome.status).toBe(status);
        if (!(outcome instanceof Error)) return;
        expect(outcome).toBeInstanceOf(ClientError);
        expect(outcome).toMatchObject({ kind: expect.stringMatching(/^(status|header|body)$/) });
        expect(outcome.cause).toBeUndefined();
      },
    ),
  );
});
