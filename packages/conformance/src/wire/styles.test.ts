import { Validator } from "@seriousme/openapi-schema-validator";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { checkLaws } from "endpoints-ts/testkit";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  duringSuite,
  failureOf,
  hosts,
  type RawHeaders,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

type Place = "path" | "query" | "header" | "cookie";
type Row = [Place, s.StyleOptions["style"], explode: boolean, ...texts: (string | undefined)[]];

const NO = undefined;
/** The table of OpenAPI 3.2, in each place that a style is for: a string, a list and an object. */
const TABLE: Row[] = [
  ["path", "matrix", false, ";size=big", ";size=s,m,l", ";size=w,4,h,30"],
  ["path", "matrix", true, ";size=big", ";size=s;size=m;size=l", ";w=4;h=30"],
  ["path", "label", false, ".big", ".s,m,l", ".w,4,h,30"],
  ["path", "label", true, ".big", ".s.m.l", ".w=4.h=30"],
  ["path", "simple", false, "big", "s,m,l", "w,4,h,30"],
  ["path", "simple", true, "big", "s,m,l", "w=4,h=30"],
  ["header", "simple", false, "big", "s,m,l", "w,4,h,30"],
  ["header", "simple", true, "big", "s,m,l", "w=4,h=30"],
  ["query", "form", false, "size=big", "size=s,m,l", "size=w,4,h,30"],
  ["query", "form", true, "size=big", "size=s&size=m&size=l", "w=4&h=30"],
  ["query", "spaceDelimited", false, NO, "size=s%20m%20l", "size=w%204%20h%2030"],
  ["query", "pipeDelimited", false, NO, "size=s%7Cm%7Cl", "size=w%7C4%7Ch%7C30"],
  ["query", "deepObject", true, NO, NO, "size%5Bw%5D=4&size%5Bh%5D=30"],
  ["cookie", "form", false, "size=big", "size=s,m,l", "size=w,4,h,30"],
  // The specification says that "&" is never right between cookies.
  ["cookie", "form", true, "size=big", "size=s; size=m; size=l", "w=4; h=30"],
  ["cookie", "cookie", false, "size=big", "size=s,m,l", "size=w,4,h,30"],
  ["cookie", "cookie", true, "size=big", "size=s; size=m; size=l", "w=4; h=30"],
];
const KINDS = [
  { kind: "string", codec: s.string(), value: "big" },
  { kind: "list", codec: s.array(s.string()), value: ["s", "m", "l"] },
  {
    kind: "object",
    codec: z.object({ w: z.int(), h: z.int() }),
    value: { w: 4, h: 30 },
  },
];
const cells = TABLE.flatMap(([place, style, explode, ...texts]) =>
  KINDS.flatMap((kind, at) => {
    const key = `${place}-${style}-${explode}-${kind.kind}`;
    const text = texts[at];
    return text === undefined ? [] : { ...kind, place, style, explode, text, key };
  }),
);

function endpointOf(key: string, place: Place, codec: s.AnyCodec): e.Endpoint<[unknown], []> {
  const at = e.get(e.path(key));
  const requests = {
    path: () => e.get(e.path(key, e.segment("size", codec))),
    query: () => e.get(e.path(key).query(e.qs("size", codec))),
    header: () => at.addHeaders(e.header("size", codec)),
    cookie: () =>
      at.addCookies({ size: codec }).xmap(
        ({ size }) => size,
        (size) => ({ size }),
      ),
  };
  return e.endpoint(requests[place]() as e.Request<[unknown]>, e.noContent());
}

const api = Object.fromEntries(
  cells.map(({ key, place, codec, style, explode }) => [
    key,
    endpointOf(key, place, s.styled(codec, { style, explode } as s.StyleOptions)),
  ]),
);
const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);
const service = implement(api, Object.fromEntries(cells.map(({ key }) => [key, see])));

function requestOf(key: string, text: string): [line: string, headers: RawHeaders] {
  if (key.startsWith("path")) return [`GET /${key}/${text}`, {}];
  if (key.startsWith("query")) return [`GET /${key}?${text}`, {}];
  return [`GET /${key}`, key.startsWith("header") ? { size: text } : { cookie: text }];
}

/** Values that hold a delimiter, or nothing. */
const AWKWARD: [key: string, value: unknown, text: string][] = [
  ["path-simple-false-list", ["a,b"], "a%2Cb"],
  ["path-matrix-true-list", ["a;b=c", "é/%"], ";size=a%3Bb%3Dc;size=%C3%A9%2F%25"],
  ["path-matrix-true-list", [], ";size"],
  ["path-matrix-false-string", "", ";size"],
  ["path-label-true-list", ["1.5", "2"], ".1%2E5.2"],
  ["path-label-true-string", "tar.gz", ".tar.gz"],
  ["query-form-false-list", ["a,b"], "size=a%2Cb"],
  ["query-form-false-list", [], "size="],
  ["query-pipeDelimited-false-list", ["a b", "c,d"], "size=a%20b%7Cc%2Cd"],
  ["header-simple-false-string", "a, 100%", "a, 100%"],
  ["cookie-form-true-string", "a; b", "size=a%3B%20b"],
  ["cookie-cookie-true-string", "a%2C b=!", "size=a%2C b=!"],
];
const EXACT = [...cells.map(({ key, value, text }) => [key, value, text] as const), ...AWKWARD];

test("the table has 47 cells", () => expect(cells).toHaveLength(47));

describe.each(hosts)("styles read by $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const send = (key: string, text: string) => rawRequest(server().url, ...requestOf(key, text));

  test.each<readonly [string, unknown, string]>([
    ...EXACT,
    ["query-spaceDelimited-false-list", ["s", "m"], "size=s+m"],
    ["query-pipeDelimited-false-list", ["s", "m", "l"], "size=s|m%7cl"],
    ["query-form-false-object", { w: 4, h: 30 }, "size=w%2C4%2Ch%2C30"],
    ["query-form-true-object", { w: 4, h: 30 }, "other=%E9&h=30&w=4"],
    ["header-simple-true-object", { w: 4, h: 30 }, "w=4, h=30"],
    ["cookie-form-true-list", ["s", "m"], "other=a&size=x; size=s&size=m"],
    ["cookie-form-true-object", { w: 4, h: 30 }, "w=4&h=30"],
    ["cookie-cookie-false-string", "near", "size=near; size=far"],
  ])("%s gives %j for %s", async (key, value, text) => {
    expect((await send(key, text)).status).toBe(204);
    expect(seen.pop()).toEqual(value);
  });

  test.each([
    ["path-matrix-false-string", "big", "as in ;size=value"],
    ["path-matrix-true-list", ";other=s", "as in ;size=value"],
    ["path-label-false-string", "big", 'a "." before the value'],
    ["path-simple-false-object", "w,4,h", "a value after each name"],
    ["path-simple-true-object", "w=4,h=30,__proto__=1", '"__proto__"'],
    ["query-form-true-object", "w=4&w=5&h=30", "expected one value, got 2"],
    ["query-form-false-list", "size=%E9", "not valid percent-encoded"],
  ])("%s refuses %s", async (key, text, message) => {
    expect(await send(key, text)).toMatchObject({
      status: 400,
      json: [expect.stringContaining(message)],
    });
  });
});

describe.each(transports)("styles written by $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const call = async (key: string, value: unknown) => {
    peer().answer(reply(204));
    return createClient(api, { baseUrl: peer().url, transport })[key]?.(value);
  };

  test.each(EXACT)("%s sends %j as %s", async (key, value, text) => {
    await call(key, value);
    const [line, headers] = requestOf(key, text);
    expect(peer().requests).toMatchObject([{ line: `${line} HTTP/1.1`, headers }]);
  });

  test.each([
    ["query-spaceDelimited-false-list", ["a b"]],
    ["query-pipeDelimited-false-list", ["a|b"]],
    ["query-form-false-list", [""]],
    ["query-form-true-string", "\ud83d"],
    ["path-label-false-string", ""],
    ["path-label-true-list", ["."]],
    ["path-simple-false-list", []],
    ["header-simple-false-list", ["a,b"]],
    ["header-simple-false-string", "a\r\nb: c"],
    ["cookie-cookie-true-string", "a; admin=1"],
  ])("%s refuses %j by name, unsent", async (key, value) => {
    expect(await failureOf(call(key, value))).toMatchObject({
      kind: "request",
      messages: [expect.stringMatching(/"size".*cannot be sent/)],
    });
    expect(peer().requests).toEqual([]);
  });
});

test.each(["3.0", "3.1", "3.2"] as const)("a %s document says each style", async (openapi) => {
  const document = openApi(api, { openapi, info: { title: "Styles", version: "1" } });
  expect(await new Validator().validate(structuredClone(document) as never)).toEqual({
    valid: true,
  });
  for (const { key, place, style, explode, kind } of cells) {
    const said =
      style === "cookie" && openapi !== "3.2" ? { style: "form", "x-style": style } : { style };
    expect(document.paths?.[place === "path" ? `/${key}/{size}` : `/${key}`]).toMatchObject({
      get: {
        parameters: [
          { in: place, ...said, explode, schema: { type: kind === "list" ? "array" : kind } },
        ],
      },
    });
  }
});

test("the laws hold", async () => {
  expect(await checkLaws(api, { runs: 30 })).toEqual([]);
});
