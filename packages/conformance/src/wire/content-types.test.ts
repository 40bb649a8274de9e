import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  hosts,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const echoed = e.ok(e.json(s.string()));
const api = {
  json: e.endpoint(e.post(e.path("json"), e.json(s.string())), echoed),
  upload: e.endpoint(e.post(e.path("upload"), e.multipart({ a: s.string() })), echoed),
};
const service = implement(api, { json: (text) => text, upload: ({ a }) => a });

const JSON_TYPES: [type: string, charset: BufferEncoding][] = [
  ["application/json; utf-8", "utf8"],
  ["application/json;", "utf8"],
  ["Application/JSON ;; charset=UTF8", "utf8"],
  ["application/json; charset=", "utf8"],
  ['application/json; charset=""', "utf8"],
  ["application/json; profile=https://example.com/a?b", "utf8"],
  ["application/json, application/json", "utf8"],
  ["application/json; charset=utf-8, application/json; charset=utf-8", "utf8"],
  ["application/json charset=iso-8859-1", "latin1"],
  ["application/json,charset=iso-8859-1", "latin1"],
  ["application/json; charset = 'iso-8859-1'", "latin1"],
];

describe.each(hosts)("a sloppy Content-Type on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const post = (path: string, type: string, body: string | Buffer) =>
    rawRequest(server().url, `POST /${path}`, { "content-type": type }, body);

  test.each(JSON_TYPES)("%s is read", async (type, charset) => {
    expect((await post("json", type, Buffer.from('"é"', charset))).json).toBe("é");
  });

  test.each([
    ["; boundary=--=_P_1", "--=_P_1"],
    [";BOUNDARY=a/b:C?(d); charset=utf-8", "a/b:C?(d)"],
    ['; utf-8; boundary = "a b"', "a b"],
    [", boundary=a,b", "a,b"],
    [" boundary=a", "a"],
  ])("multipart/form-data%s is read", async (parameters, boundary) => {
    const body = `--${boundary}\r\nContent-Disposition: form-data; name=a\r\n\r\né\r\n--${boundary}--`;
    expect((await post("upload", `multipart/form-data${parameters}`, body)).json).toBe("é");
  });

  // A page on another site may send text/plain without asking, so it must never pass for JSON.
  test.each([
    "text/plain; application/json",
    "text/plain, application/json",
    "application/json, text/plain",
    "json",
    ";",
  ])("%s is a 415", async (type) => expect((await post("json", type, '"a"')).status).toBe(415));
});

describe.each(transports)("a sloppy Content-Type on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());

  test.each(JSON_TYPES)("%s is read", async (type, charset) => {
    peer().answer(reply(200, { "content-type": type }, Buffer.from('"é"', charset)));
    expect(await createClient(api, { baseUrl: peer().url, transport }).json("")).toBe("é");
  });
});
