import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import * as E from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  chunk,
  duringSuite,
  failureOf,
  hosts,
  pairs,
  type RawHeaders,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const Note = t.type({ text: t.string });
const note = e.json(Note, { maxBytes: 1000 });
const api = {
  json: e.endpoint(e.post(e.path("json"), note), e.ok(note)),
  text: e.endpoint(e.post(e.path("text"), e.text()), e.ok(e.text())),
  bytes: e.endpoint(e.post(e.path("bytes"), e.bytes()), e.ok(e.bytes())),
  either: e.endpoint(e.post(e.path("either"), note.orElse(e.text())), e.ok(e.json(t.unknown))),
  maybe: e.endpoint(e.post(e.path("maybe"), e.json(s.optional(Note))), e.ok(e.text())),
  remove: e.endpoint(e.del(e.path("json")), e.noContent()),
  peek: e.endpoint(e.head(e.path("json")), e.ok().addHeaders({ "x-size": s.int() })),
};
const service = implement(api, {
  json: (body) => body,
  text: (body) => body,
  bytes: (body) => body,
  either: (body) => body,
  maybe: (body) => body?.text ?? "absent",
  remove: () => {},
  peek: () => ({ "x-size": 3 }),
});

const NOTE = '{"text":"é😀"}';
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const typed = (type: string | undefined, more?: RawHeaders) => ({ "content-type": type, ...more });
const coded = (coding: string) => typed("application/json", { "content-encoding": coding });

const JSON_FORMS: [string, RawHeaders, string | Buffer][] = [
  ["with a charset", typed("application/json; charset=UTF-8"), NOTE],
  ["in capitals", typed("Application/JSON"), NOTE],
  ["as a +json type", typed("application/vnd.api+json"), NOTE],
  ["with a BOM", typed("application/json"), `\ufeff${NOTE}`],
  ["in UTF-16LE", typed("application/json"), utf16(NOTE)],
  ["in UTF-16BE", typed("application/json; charset=utf-8"), utf16(NOTE).swap16()],
  ["in gzip", coded("gzip"), gzipSync(NOTE)],
  ["in deflate", coded("deflate"), deflateSync(NOTE)],
  ["in bare deflate", coded("deflate"), deflateRawSync(NOTE)],
  ["in brotli", coded("br"), brotliCompressSync(NOTE)],
  ["in two codings", coded("GZIP, br"), brotliCompressSync(gzipSync(NOTE))],
];
const TEXT_FORMS: [string, Buffer, string][] = [
  ["text/plain", Buffer.from("é😀"), "é😀"],
  ["text/plain; charset=iso-8859-1", Buffer.from("café", "latin1"), "café"],
  ['text/plain;charset="Windows-1252"', Buffer.from([0x80, 0x93]), "€“"],
  ["text/plain; charset=utf-16", utf16("é😀"), "é😀"],
  ["text/plain; charset=utf-16", utf16("é😀").swap16(), "é😀"],
];
const LATIN_1 = Buffer.from('{"text":"café"}', "latin1");
const BOMB = gzipSync(`{"text":"${"a".repeat(5000)}"}`);

describe.each(hosts)("bodies read by $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const post = (path: string, headers: RawHeaders, body?: string | Buffer) =>
    rawRequest(server().url, `POST ${path}`, headers, body);

  test.each(JSON_FORMS)("JSON %s is read", async (_, headers, body) => {
    expect(await post("/json", headers, body)).toMatchObject({ status: 200, text: NOTE });
  });

  test("a chunked body may be cut in a character", async () => {
    const body = Buffer.concat([...Buffer.from(NOTE)].map((byte) => chunk(Buffer.of(byte))));
    const headers = typed("application/json", { "transfer-encoding": "chunked" });
    expect((await post("/json", headers, Buffer.concat([body, chunk("")]))).text).toBe(NOTE);
  });

  test.each(TEXT_FORMS)("%s is decoded, and answered in UTF-8", async (type, body, text) => {
    const headers = { "content-type": "text/plain; charset=utf-8" };
    expect(await post("/text", typed(type), body)).toMatchObject({ status: 200, headers, text });
  });

  test.each<[string, RawHeaders, string | Buffer, number, string]>([
    ["text/plain", typed("text/plain"), NOTE, 415, 'expected application/json, got "text/plain"'],
    ["no type", {}, NOTE, 415, "expected application/json, got none"],
    ["a malformed type", typed("json"), NOTE, 415, "application/json"],
    ["an unknown charset", typed("application/json; charset=x-9"), NOTE, 415, '"x-9"'],
    ["an unknown coding", coded("zip"), NOTE, 415, "gzip, deflate, br"],
    ["Latin-1 bytes", typed("application/json"), LATIN_1, 400, "is not valid UTF-8"],
    ["broken gzip", coded("gzip"), gzipSync(NOTE).subarray(0, 20), 400, "is not valid gzip"],
    ["too much once inflated", coded("gzip"), BOMB, 413, "1000 bytes"],
    ["no bytes", typed("application/json"), "", 400, "expected an object, got nothing"],
  ])("JSON given %s is refused", async (_, headers, body, status, message) => {
    const json = [expect.stringContaining(message)];
    expect(await post("/json", headers, body)).toMatchObject({ status, json });
  });

  test.each([undefined, "0"])("DELETE labelled JSON with length %s is accepted", async (length) => {
    const headers = typed("application/json", { "content-length": length });
    expect((await rawRequest(server().url, "DELETE /json", headers)).status).toBe(204);
  });

  test("an optional body may be absent, labelled or not", async () => {
    expect((await post("/maybe", {})).text).toBe("absent");
    expect((await post("/maybe", typed("application/json"), "")).text).toBe("absent");
  });

  test("Content-Type chooses an alternative, and a bad one is not retried as another", async () => {
    expect((await post("/either", typed("text/plain"), NOTE)).json).toEqual(E.right(NOTE));
    expect(await post("/either", typed("application/json"), "{}")).toMatchObject({
      status: 400,
      json: ["body text: expected a string, got nothing"],
    });
    const refused = await post("/either", typed("text/csv"), "a");
    expect(refused.text).toContain("expected application/json or text/plain");
  });
});

describe.each(transports)("bodies read by $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const given = (...response: Parameters<typeof reply>) => {
    peer().answer(reply(...response));
    return createClient(api, { baseUrl: peer().url, transport });
  };

  test.each(JSON_FORMS)("JSON %s is read", async (_, headers, body) => {
    expect(await given(200, headers, body).json({ text: "" })).toEqual({ text: "é😀" });
  });

  test.each(TEXT_FORMS)("%s is decoded, and asked for in UTF-8", async (type, body, text) => {
    expect(await given(200, typed(type), body).text("é")).toBe(text);
    const headers = { "content-type": "text/plain; charset=utf-8", "content-length": "2" };
    expect(peer().requests).toMatchObject([{ headers, text: "é" }]);
  });

  test.each<[RawHeaders, string | Buffer, string]>([
    [typed("application/json"), LATIN_1, "is not valid UTF-8"],
    [typed("application/json; charset=x-9"), NOTE, '"x-9"'],
    [typed("text/html"), NOTE, "expected application/json, got text/html"],
    [coded("gzip"), BOMB, "1000 bytes"],
  ])("a body with %j is refused", async (headers, body, message) => {
    expect(await failureOf(given(200, headers, body).json({ text: "" }))).toMatchObject({
      kind: "body",
      messages: [expect.stringContaining(message)],
    });
  });

  test("204 and HEAD labelled JSON are not parsed, and no body means no type", async () => {
    expect(await given(204, typed("application/json")).remove()).toBeUndefined();
    expect(peer().requests[0]?.lines("content-type")).toEqual([]);
    await given(200, typed("text/plain"), "").maybe();
    expect(peer().requests[0]?.lines("content-type")).toEqual([]);
    const headers = typed("application/json", { "content-length": "9", "x-size": "9" });
    expect(await given(200, headers).peek()).toEqual({ "x-size": 9 });
  });
});

test("webHandler gives no type to an answer without a body", async () => {
  const request = new Request("http://in-process/json", { method: "DELETE" });
  const { status, headers } = await webHandler(service)(request);
  expect([status, ...headers]).toEqual([204]);
});

describe.each(pairs)("bodies from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("each entity arrives equal, empty ones too", async () => {
    const client = createClient(api, link().options);
    for (const text of ["", "\ufeffa\r\n\0é"]) expect(await client.text(text)).toBe(text);
    for (const bytes of [new Uint8Array(), Uint8Array.of(9, 0, 255, 9).subarray(1, 3)]) {
      expect(await client.bytes(bytes)).toEqual(bytes);
    }
    expect(await client.either(E.left({ text: "a" }))).toEqual(E.left({ text: "a" }));
    expect(await client.either(E.right(""))).toEqual(E.right(""));
    expect([await client.maybe(), await client.maybe({ text: "a" })]).toEqual(["absent", "a"]);
    expect(await client.peek()).toEqual({ "x-size": 3 });
  });
});
