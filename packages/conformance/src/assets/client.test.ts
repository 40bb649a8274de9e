import { readdirSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import * as e from "endpoints-ts";
import { createClient, urlOf } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import { implement } from "endpoints-ts/server";
import { assetDigests, serveAssets } from "endpoints-ts/server/assets";
import * as t from "io-ts";
import { describe, expect, test, vi } from "vitest";
import { duringSuite, failureOf, pairs, rawRequest } from "../harness/index.js";
import { SCRIPT, site } from "./fixture.js";

const ODD = "css/red fox é 50%+#?.css";

describe.each(pairs)("$name", (pair) => {
  const { root, write } = site();
  const api = {
    files: e.assets(e.path("static")),
    own: e.assets(e.path("of", e.segment("user", t.string)), { auth: e.bearerAuth("token") }),
  };
  const serve = serveAssets(root);
  const link = duringSuite(() =>
    pair.start(
      implement(
        api,
        { verifiers: { token: (token) => token } },
        { files: serve, own: (_user, asset, context) => serve(asset, context) },
      ),
    ),
  );
  const client = () => createClient(api, { ...link().options, credentials: { token: "t" } });
  const read = async (answer: e.AssetResponse) => {
    if (!("body" in answer)) throw new Error(`Got ${answer.status}`);
    return { ...answer.headers, text: await text(answer.body) };
  };

  test("a client reads files, ranges and refusals", async () => {
    expect((await read(await client().files("app.js"))).text).toBe(SCRIPT);
    const { etag, ...odd } = await read(await client().files(ODD));
    expect(odd).toMatchObject({ text: "p{}", "content-length": 3 });
    expect((await client().files({ path: ODD, headers: { "if-none-match": etag } })).status).toBe(
      304,
    );
    const piece = await client().files({ path: "digits.txt", headers: { range: "bytes=1-2" } });
    expect(await read(piece)).toMatchObject({ text: "12", "content-range": "bytes 1-2/10" });
    expect(await client().files("nothing")).toEqual({ status: 404 });
    expect((await failureOf(client().files("../secret.txt"))).kind).toBe("request");
  });

  test("a digest is cached for ever only while it is the file's", async () => {
    write("site.css", "one");
    const digest = (await assetDigests(root))["site.css"];
    const asset = { path: "site.css", digest };
    const caching = async (answer: Promise<e.AssetResponse>) =>
      (await read(await answer))["cache-control"];
    expect(await caching(client().files(asset))).toBe("public, max-age=31536000, immutable");
    expect(await caching(client().own("ann", asset))).toBe("private, max-age=31536000, immutable");
    write("site.css", "other");
    expect(await read(await client().files(asset))).toMatchObject({
      text: "other",
      "cache-control": "no-cache",
    });
  });

  const canListFiles = process.platform === "linux" && pair.host !== "in-process";
  test.runIf(canListFiles)("no file stays open after a HEAD or an abandoned download", async () => {
    write("big.bin", new Uint8Array(32 << 20));
    await rawRequest(link().url, "HEAD /static/big.bin");
    const answer = await client().files("big.bin");
    const open = () =>
      readdirSync("/proc/self/fd").filter((fd) => {
        try {
          return readlinkSync(`/proc/self/fd/${fd}`) === join(root, "big.bin");
        } catch {
          return false;
        }
      });
    expect(open()).not.toEqual([]);
    if (answer.status === 200) for await (const _ of answer.body) break;
    await vi.waitFor(() => expect(open()).toEqual([]), 10_000);
  });
});

const { root } = site();

test("digests cover what is served, and go into URLs", async () => {
  const digests = await assetDigests(root);
  expect(Object.keys(digests)).toEqual([
    ...["alias.txt", "app.js", "blob", ODD, "digits.txt", "docs/index.html", "empty.txt"],
    ...["index.html", "logo.svg"],
  ]);
  const files = e.assets(e.path("static"), { digests });
  // The start of the SHA-256 of no bytes.
  expect(urlOf(files, "empty.txt")).toBe("/static/empty.txt?v=e3b0c44298fc1c14");
  expect(urlOf(files, ODD)).toBe(
    `/static/css/red%20fox%20%C3%A9%2050%25%2B%23%3F.css?v=${digests[ODD]}`,
  );
  expect(urlOf(files, "constructor")).toBe("/static/constructor");
});

test("a missing directory or an index with a path is refused at once", () => {
  expect(() => serveAssets(join(root, "nowhere"))).toThrow("nowhere does not exist");
  expect(() => serveAssets(root, { index: ["../a.html"] })).toThrow("no plain file name");
});

test("only a stream of bytes may declare its length or coding", () => {
  const sized = e.ok(e.text()).addHeaders({ "Content-Length": t.number });
  const never = (): never => expect.unreachable();
  expect(() => implement(e.endpoint(e.get(e.path()), sized), never)).toThrow("only the transport");
});

test("the document has the parameters, statuses and headers that are served", () => {
  const document = openApi(
    { files: e.assets(e.path("static")) },
    { info: { title: "T", version: "1" } },
  );
  const { parameters, responses } = Object(document.paths?.["/static/{path}"]?.get);
  expect(parameters.map(({ name }: { name: string }) => name).join(" ")).toBe(
    "path v range if-range if-match if-none-match if-modified-since if-unmodified-since",
  );
  expect(Object.keys(responses).join(" ")).toBe("200 206 301 304 400 404 412 416 500 503");
  expect(Object.keys(responses[200].content)).toEqual(["*/*"]);
  expect(responses[206].headers["content-range"].required).toBe(true);
  expect(responses[304].content).toBeUndefined();
});
