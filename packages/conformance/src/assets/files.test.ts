import { utimesSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { assets, path } from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { serveAssets } from "endpoints-ts/server/assets";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts, type RawHeaders, rawRequest } from "../harness/index.js";
import { SCRIPT, SECRET, site } from "./fixture.js";

describe.each(hosts)("$name", (host) => {
  const { root, write } = site();
  const api = { files: assets(path("static")), plain: assets(path("plain")) };
  const plain = serveAssets(root, { index: [], precompressed: false, cacheControl: "max-age=60" });
  const server = duringSuite(() => host.start(implement(api, { files: serveAssets(root), plain })));
  const get = (name: string, headers?: RawHeaders) =>
    rawRequest(server().url, `GET /static/${name}`, headers);

  test.each(["bytes=0-3", "bytes=99-"])("HEAD takes no notice of the range %s", async (range) => {
    const { status, headers } = await rawRequest(server().url, "HEAD /static/digits.txt", {
      range,
    });
    expect([status, headers["content-length"], headers["content-range"]]).toEqual([
      200,
      "10",
      undefined,
    ]);
  });

  test.each([
    ["digits.txt", "text/plain; charset=utf-8", "0123456789"],
    ["empty.txt", "text/plain; charset=utf-8", ""],
    ["alias.txt", "text/plain; charset=utf-8", "0123456789"],
    ["css/red%20fox%20%C3%A9%2050%25+%23%3F.css", "text/css; charset=utf-8", "p{}"],
    ["logo.svg", "image/svg+xml", "<svg/>"],
    ["blob", "application/octet-stream", "blob"],
    ["", "text/html; charset=utf-8", "<h1>Home</h1>"],
    ["docs/", "text/html; charset=utf-8", "<h1>Docs</h1>"],
  ])("/%s is %s, for GET and HEAD", async (name, type, text) => {
    const headers = {
      "content-type": type,
      "content-length": `${text.length}`,
      "cache-control": "no-cache",
      "x-content-type-options": "nosniff",
    };
    expect(await get(name)).toMatchObject({ status: 200, headers, text });
    const head = await rawRequest(server().url, `HEAD /static/${name}`);
    expect(head).toMatchObject({ status: 200, headers, text: "" });
  });

  test("a directory is redirected to its slash, with its query", async () => {
    expect(await get("docs?a=b/c")).toMatchObject({
      status: 301,
      headers: { location: "./docs/?a=b/c" },
    });
  });

  test.each([
    "nothing.txt",
    "css",
    "css/",
    "digits.txt/",
    "digits.txt/x",
    "loop",
    "x".repeat(5000),
  ])("what is no file is a 404 (%#)", async (name) => expect((await get(name)).status).toBe(404));

  test.each([
    ...["../secret.txt", "%2e%2e/secret.txt", "..%2fsecret.txt", "%252e%252e/secret.txt"],
    ...["..%5csecret.txt", "docs/../../secret.txt", "%c0%ae%c0%ae/secret.txt", "digits.txt%00"],
    ...[".env", "%2eenv", ".git/config", "docs/.draft.html", "docs%2F.draft.html", "%E9"],
    ...["out.txt", "env.txt", "git/config", "up/secret.txt", "up/", "old/secret.txt", "trap/"],
    "/digits.txt",
  ])("%s is not served", async (name) => {
    const { status, text } = await get(name);
    expect([400, 404]).toContain(status);
    expect(text).not.toContain(SECRET);
    expect(server().logged).toEqual([]);
  });

  test("a compressed copy that links outside is not served", async () => {
    expect((await get("digits.txt", { "accept-encoding": "gzip" })).text).toBe("0123456789");
  });

  test("validators give 304 and 412, until the file changes", async () => {
    write("news.txt", "old");
    const { etag, "last-modified": date } = (await get("news.txt")).headers;
    const status = async (headers: RawHeaders) => (await get("news.txt", headers)).status;
    const fresh = await get("news.txt", {
      "if-none-match": `"a", W/${etag}`,
      "cache-control": "no-cache",
    });
    expect(fresh).toMatchObject({
      status: 304,
      text: "",
      headers: { etag, "cache-control": "no-cache" },
    });
    expect(await status({ "if-modified-since": date })).toBe(304);
    expect(await status({ "if-modified-since": date, "if-none-match": '"a"' })).toBe(200);
    expect(await status({ "if-match": etag })).toBe(200);
    expect(await status({ "if-match": `W/${etag}` })).toBe(412);
    expect(await status({ "if-unmodified-since": new Date(0).toUTCString() })).toBe(412);
    write("news.txt", "newer");
    expect(await status({ "if-none-match": etag })).toBe(200);
  });

  test.each([
    ["bytes=2-4", 206, "bytes 2-4/10", "234"],
    ["bytes=8-", 206, "bytes 8-9/10", "89"],
    ["bytes=-3", 206, "bytes 7-9/10", "789"],
    ["bytes=-30", 206, "bytes 0-9/10", "0123456789"],
    ["bytes=10-", 416, "bytes */10", ""],
    ["bytes=0-1,5-6", 200, undefined, "0123456789"],
    ["lines=1-2", 200, undefined, "0123456789"],
  ])("Range: %s is a %i", async (range, status, contentRange, text) => {
    const answer = await get("digits.txt", { range });
    expect([answer.status, answer.headers["content-range"], answer.text]).toEqual([
      status,
      contentRange,
      text,
    ]);
  });

  test("If-Range gives the range only for the very same file", async () => {
    const { etag, "last-modified": date } = (await get("digits.txt")).headers;
    const validators = [etag, date, `W/${etag}`, '"a"', new Date(2e12).toUTCString()];
    const answers = validators.map((each) =>
      get("digits.txt", { range: "bytes=0-0", "if-range": each }),
    );
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([
      206, 206, 200, 200, 200,
    ]);
  });

  test.each([
    ["gzip, deflate, br", "br"],
    ["GZIP", "gzip"],
    ["br;q=0.5, gzip", "gzip"],
    ["*, br;q=0", "gzip"],
    ["gzip;q=0.5, identity", undefined],
    [undefined, undefined],
  ])("Accept-Encoding: %s gets %s", async (accepted, coding) => {
    const { headers, body } = await get("app.js", { "accept-encoding": accepted });
    expect([headers["content-encoding"], headers.vary]).toEqual([coding, "Accept-Encoding"]);
    expect(headers["content-type"]).toContain("javascript");
    expect(headers["content-length"]).toBe(`${body.length}`);
    const plain = coding === "br" ? brotliDecompressSync(body) : coding ? gunzipSync(body) : body;
    expect(`${plain}`).toBe(SCRIPT);
  });

  test("each coding has its own tag, and a range is of the file itself", async () => {
    const { etag } = (await get("app.js", { "accept-encoding": "br" })).headers;
    const again = (coding: string) =>
      get("app.js", { "accept-encoding": coding, "if-none-match": etag });
    expect(await again("br")).toMatchObject({ status: 304, headers: { vary: "Accept-Encoding" } });
    expect((await again("gzip")).status).toBe(200);
    expect((await get("app.js", { "accept-encoding": "br", range: "bytes=0-6" })).text).toBe(
      "console",
    );
  });

  test("a compressed copy that is older than its file is passed over", async () => {
    write("late.txt", "new");
    write("late.txt.gz", gzipSync("old"));
    utimesSync(join(root, "late.txt.gz"), 1000, 1000);
    expect((await get("late.txt", { "accept-encoding": "gzip" })).text).toBe("new");
  });

  test("index files and copies can be turned off, and caching set", async () => {
    expect((await rawRequest(server().url, "GET /plain/docs/")).status).toBe(404);
    const answer = await rawRequest(server().url, "GET /plain/app.js", { "accept-encoding": "br" });
    expect(answer).toMatchObject({ text: SCRIPT, headers: { "cache-control": "max-age=60" } });
  });
});
