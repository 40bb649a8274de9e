import { gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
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
import { duringTest } from "../harness/support.js";

const file = e.endpoint(e.get(e.path("file")), e.ok(e.raw()));
/** A zstd frame with one stored block, which holds "hi". */
const ZSTD = Buffer.from("28b52ffd20021100006869", "hex");

describe.each(transports)("content codings on $name", ({ name, transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const call = () => createClient(file, { baseUrl: peer().url, transport });
  const undoesZstd = name === "fetch" && Number.parseInt(`${process.versions.undici}`, 10) >= 7;

  describe.each(hosts)("a raw() proxy on $name", (host) => {
    test.each([
      ["gzip", gzipSync("hi"), true],
      ["zstd", ZSTD, undoesZstd],
      ["compress", Buffer.from([0x1f, 0x9d, 1]), false],
    ])("keeps Content-Encoding: %s with its bytes", async (coding, bytes, isUndone) => {
      peer().answer(reply(200, { "content-encoding": coding }, bytes));
      const proxy = await duringTest(host.start(implement(file, () => call()())));
      const { headers, body } = await rawRequest(proxy.url, "GET /file");
      expect([headers["content-encoding"], Buffer.from(body)]).toEqual(
        isUndone ? [undefined, Buffer.from("hi")] : [coding, bytes],
      );
    });
  });

  test("a request for a range asks for no compression", async () => {
    peer().answer(reply(200));
    await call()({ headers: { Range: "bytes=0-1" } });
    expect(peer().requests[0]?.headers["accept-encoding"]).toMatch(/^identity/);
  });
});
