import { Readable } from "node:stream";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import * as t from "io-ts";
import { request } from "undici";
import { describe, expect, test } from "vitest";
import { startChild, typeScript } from "../harness/child.js";
import {
  drain,
  duringSuite,
  failureOf,
  hosts,
  openRaw,
  socketPairs,
  transports,
} from "../harness/index.js";
import { duringTest, serveApp, serveListener } from "../harness/support.js";
import { bounded, boundedService } from "./bounded.js";

const MIB = 1 << 20;
const block = Buffer.alloc(MIB / 16, "a");
const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
const partHead = (rest: string) => `--x\r\nContent-Disposition: form-data; ${rest}\r\n\r\n`;
const FILE = partHead('name="file"; filename="a"');
const NOTE = `${partHead('name="note"')}a\r\n`;
const MULTIPART = "multipart/form-data; boundary=x";

/** A head, then a piece repeated for a gibibyte, which is more than the server may hold. */
function* flood(head: string, piece: Buffer = block) {
  yield Buffer.from(head);
  for (let sent = 0; sent < 1024 * MIB; sent += piece.length) yield piece;
}

/** A gibibyte of letters, in about a mebibyte. */
const gzipBomb = Buffer.concat(Array(1024).fill(gzipSync(Buffer.alloc(MIB, "a"))));

describe.each(hosts)("the defaults on $name, in a process with a 128 MiB heap", ({ name }) => {
  const program = typeScript(new URL("./bounded-server.ts", import.meta.url));
  const server = duringSuite(() => startChild(["--max-old-space-size=128", ...program, name]));

  async function post(
    path: string,
    type: string,
    body: string | Buffer | Iterable<Buffer>,
    coding?: string,
  ) {
    const isWhole = typeof body === "string" || Buffer.isBuffer(body);
    const response = await request(`${server().url}/${path}`, {
      method: "POST",
      headers: { "content-type": type, "content-encoding": coding },
      body: isWhole ? body : Readable.from(body),
    });
    return `${response.statusCode} ${await response.body.text()}`;
  }

  test("a body has 1 MiB, declared or not, deflated or not", async () => {
    const refusal = /^413 .*1048576 bytes \(limits\.body\)/;
    const quick = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };
    expect(await post("text", "text/plain", "a".repeat(MIB))).toBe(`200 ${MIB}`);
    expect(await post("text", "text/plain", "a".repeat(MIB + 1))).toMatch(refusal);
    expect(await post("text", "text/plain", flood("a"))).toMatch(refusal);
    expect(await post("text", "text/plain", gzipSync(gzipBomb), "gzip, gzip")).toMatch(refusal);
    const brotli = brotliCompressSync(Buffer.alloc(64 * MIB), quick);
    expect(await post("text", "text/plain", brotli, "br")).toMatch(refusal);
  });

  test("a declared length past the limit is refused unread", async () => {
    const headers = { "content-type": "text/plain", "content-length": `${MIB + 1}` };
    expect((await openRaw(server().url, "POST /text", headers).response).status).toBe(413);
  });

  test("a multipart body that is held in memory has 256 MiB", async () => {
    const headers = { "content-type": MULTIPART, "content-length": `${256 * MIB + 1}` };
    const { text } = await openRaw(server().url, "POST /held", headers).response;
    expect(text).toContain("268435456 bytes (limits.upload)");
  });

  test("an entity has a limit of its own", async () => {
    expect(await post("small", "text/plain", "a".repeat(10))).toBe("200 10");
    expect(await post("small", "text/plain", "a".repeat(11))).toMatch(
      /^413 .*10 bytes \(maxBytes\)/,
    );
  });

  test("a file has 100 MiB, and the text of a multipart body 1 MiB", async () => {
    const whole = [Buffer.from(FILE), ...Array(1600).fill(block), Buffer.from("\r\n--x--")];
    expect(await post("parts", MULTIPART, whole)).toBe(`200 ${100 * MIB}`);
    expect(await post("parts", MULTIPART, flood(FILE))).toMatch(
      /^413 .*104857600 bytes \(limits\.file\)/,
    );
    expect(await post("held", MULTIPART, flood(partHead('name="note"')))).toMatch(
      /^413 .*limits\.body/,
    );
    expect(await post("held", MULTIPART, flood("--x\r\nX-Endless: "))).toMatch(/^400 .*headers/);
  });

  test("a multipart body has 1,000 parts", async () => {
    expect(await post("held", MULTIPART, `${NOTE.repeat(1000)}--x--`)).toBe("200 1000");
    expect(await post("held", MULTIPART, `${NOTE.repeat(1001)}--x--`)).toMatch(
      /^413 .*1000 parts \(limits\.parts\)/,
    );
  });

  test("a stream item has 8 MiB, in one line or in many", async () => {
    const refusal = /^413 .*8388608 bytes \(limits\.item\)/;
    expect(await post("lines", "application/x-ndjson", `"${"a".repeat(8 * MIB - 2)}"\n`)).toBe(
      "200 1",
    );
    expect(await post("lines", "application/x-ndjson", flood('"'))).toMatch(refusal);
    const lines = Buffer.from("data:  \n".repeat(8192));
    expect(await post("events", "text/event-stream", flood(":\n", lines))).toMatch(refusal);
  });

  test("JSON nests 256 deep", async () => {
    expect(await post("any", "application/json", nested(256))).toBe("200 1");
    for (const depth of [257, 500_000]) {
      expect(await post("any", "application/json", nested(depth))).toMatch(
        /^400 .*256 levels \(limits\.depth\)/,
      );
    }
    expect(await post("any", "application/json", "[".repeat(MIB))).toMatch(/^400 .*column 1048577/);
  });

  test.each([
    ["numbers", "application/json", JSON.stringify(Array(250_000).fill("a"))],
    ["form", "application/x-www-form-urlencoded", "n=a&".repeat(250_000)],
  ])("an error from %s has 100 messages", async (path, type, body) => {
    const messages = JSON.parse((await post(path, type, body)).slice(4));
    expect([messages.length, messages[99]]).toEqual([
      100,
      expect.stringContaining("limits.messages"),
    ]);
  });

  test("a message repeats 80 characters", async () => {
    const answer = await post("numbers", "application/json", JSON.stringify(["z".repeat(500_000)]));
    expect(answer).toMatch(/^400 .*[^z]z{70,80}[^z].*cut/);
  });

  test("after all of that, it has never held 400 MiB", async () => {
    expect(await createClient(bounded, { baseUrl: server().url }).peakBytes()).toBeLessThan(
      400 * MIB,
    );
  });
});

test.each(socketPairs)(
  "each limit can be set, and the next call is served, $name",
  async (pair) => {
    const limits = {
      body: 100,
      file: 1000,
      upload: 3 * MIB,
      parts: 3,
      item: 5,
      depth: 2,
      messages: 2,
      echo: 3,
    };
    const client = createClient(
      bounded,
      (await duringTest(pair.start(boundedService(limits)))).options,
    );
    const file = (size: number) => new File([Buffer.alloc(size)], "a");
    const refusals: [() => Promise<unknown>, string][] = [
      [() => client.text("a".repeat(101)), "100 bytes (limits.body)"],
      [() => client.held({ file: [file(MIB)] }), "1000 bytes (limits.file)"],
      [() => client.held({ file: [file(3 * MIB)] }), "(limits.upload)"],
      [() => client.held({ note: ["a", "b", "c", "d"] }), "3 parts (limits.parts)"],
      [() => client.lines(["abcd"]), "5 bytes (limits.item)"],
      [() => client.any([[[]]]), "2 levels (limits.depth)"],
    ];
    for (const [call, words] of refusals) {
      expect((await failureOf(call())).message).toContain(words);
      expect(await Promise.all([client.text("a"), client.text("a")])).toEqual([1, 1]);
    }
  },
);

test.each(hosts)("messages and echo can be set on $name", async (host) => {
  const { url } = await duringTest(host.start(boundedService({ messages: 2, echo: 3 })));
  const body = JSON.stringify(Array(3).fill("zzzzzz"));
  const { json } = await openRaw(url, "POST /numbers", { "content-type": "application/json" }, body)
    .response;
  expect(json).toEqual([
    expect.stringMatching(/[^z]z{2,3}[^z]/),
    expect.stringContaining("2 messages"),
  ]);
});

test("Fastify's bodyLimit is the default there", async () => {
  const app = Fastify({ bodyLimit: 2 * MIB }).register(fastifyRoutes(boundedService()));
  const client = createClient(bounded, { baseUrl: await serveApp(app) });
  expect(await client.text("a".repeat(2 * MIB))).toBe(2 * MIB);
  expect((await failureOf(client.text("a".repeat(2 * MIB + 1)))).status).toBe(413);
});

describe.each(transports)("the client's limits over $name", ({ transport }) => {
  const get = e.get(e.path());
  const api = {
    json: e.endpoint(get, e.ok(e.json(t.unknown))),
    lines: e.endpoint(get, e.ok(e.jsonLines(t.string))),
  };
  const against = async (body: Iterable<Buffer | string>, headers = {}) => {
    const baseUrl = await serveListener((_, response) => {
      Readable.from(body).pipe(response.writeHead(200, headers));
    });
    return createClient(api, { baseUrl, transport });
  };

  test("a buffered response has 256 MiB, inflated", async () => {
    const client = await against([gzipBomb], { "content-encoding": "gzip" });
    expect((await failureOf(client.json())).message).toContain("268435456 bytes (limits.body)");
  });

  test("a stream item has 8 MiB", async () => {
    const { error } = await drain(await (await against(flood('"'))).lines());
    expect(String(error)).toContain("8388608 bytes (limits.item)");
  });

  test("JSON nests 256 deep", async () => {
    const error = await failureOf((await against([nested(500_000)])).json());
    expect(error.message).toContain("256 levels (limits.depth)");
  });
});
