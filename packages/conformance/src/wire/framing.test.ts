import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  chunk,
  collect,
  drain,
  duringSuite,
  hosts,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";
import { cutsOf, streamOf } from "./producer.js";

const Item = s.object({ n: s.int(), text: s.optional(t.string) });
const both = <T extends e.Slots>(name: string, entity: e.Entity<T>) => ({
  up: e.endpoint(e.post(e.path(name), entity), e.ok(e.json(t.array(t.unknown)))),
  down: e.endpoint(e.get(e.path(name)), e.ok(entity)),
});
const api = {
  lines: both("lines", e.jsonLines(Item)),
  text: both("text", e.textChunks()),
  events: both("events", e.events(Item)),
};
const ITEMS = [{ n: 1, text: "é😀\u0a0a" }, { n: 2 }];
const EVENTS = [{ data: { n: 1, text: "up\r\rdown" }, event: "move", id: "7", retry: 5 }];
const service = implement(api, {
  lines: { up: (items) => collect(items), down: () => ITEMS },
  text: { up: (items) => collect(items), down: () => ["é\ud83d", "", "\ude00"] },
  events: { up: (items) => collect(items), down: () => EVENTS },
});

const [FIRST, SECOND] = ITEMS.map((item) => JSON.stringify(item));
const NDJSON = "application/x-ndjson";
const SSE = "text/event-stream";
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const FORMS: [string, keyof typeof api, string, string | Buffer, unknown][] = [
  ["JSON lines", "lines", NDJSON, `${FIRST}\n${SECOND}\n`, ITEMS],
  [
    "untidy JSON lines",
    "lines",
    "application/jsonl",
    `\ufeff\r\n${FIRST}\r\n \r\n${SECOND}`,
    ITEMS,
  ],
  ["joined files of JSON lines", "lines", NDJSON, `\ufeff${FIRST}\n\ufeff${SECOND}\n`, ITEMS],
  ["JSON lines in UTF-16LE", "lines", NDJSON, utf16(`${FIRST}\r\n${SECOND}\r\n`), ITEMS],
  ["JSON lines in UTF-16BE", "lines", NDJSON, utf16(`${FIRST}\n${SECOND}`).swap16(), ITEMS],
  ["text", "text", "text/plain", "é😀\r\n", "é😀\r\n"],
  ["text in UTF-16", "text", "text/plain", utf16("é😀\r\n"), "é😀\r\n"],
  ["text in Latin-1", "text", "text/plain; charset=latin1", Buffer.of(0xff), "ÿ"],
  ...["\n", "\r", "\r\n"].map((end): (typeof FORMS)[number] => [
    `events with ${JSON.stringify(end)}`,
    "events",
    SSE,
    `\ufeff: hi\n\nid: 7\nevent:a\nother\ndata: ${FIRST}\n\ndata:{"n":\ndata: 2}\n\n`.replaceAll(
      "\n",
      end,
    ),
    [{ id: "7", event: "a", data: ITEMS[0] }, { data: ITEMS[1] }],
  ]),
];

describe.each(FORMS)("%s", (_, name, type, content, expected) => {
  const headers = { "content-type": type };
  const whole = (items: unknown) => (name === "text" ? (items as string[]).join("") : items);
  const server = hosts.map((host) => duringSuite(() => host.start(service)));
  const peer = duringSuite(() => scriptedServer(reply(200, headers, content)));

  test("cut at any byte, a server and a client read the same items", async () => {
    const handle = webHandler(service);
    for (const chunks of cutsOf(Buffer.from(content))) {
      const init = { method: "POST", headers, body: streamOf(chunks), duplex: "half" };
      const answer = await handle(new Request(`http://in-process/${name}`, init));
      expect(whole(await answer.json())).toEqual(expected);
      const fetch = async () => new Response(streamOf(chunks), { headers });
      const items = await createClient(api, { baseUrl: "", fetch })[name].down();
      expect(whole(await collect<unknown>(items))).toEqual(expected);
    }
  });

  test("so does each host and each transport", async () => {
    const body = Buffer.concat(
      [...Buffer.from(content)].map((byte) => chunk(Buffer.of(byte))).concat(chunk("")),
    );
    for (const running of server) {
      const chunked = { ...headers, "transfer-encoding": "chunked" };
      const { json } = await rawRequest(running().url, `POST /${name}`, chunked, body);
      expect(whole(json)).toEqual(expected);
    }
    for (const { transport } of transports) {
      const items = await createClient(api, { baseUrl: peer().url, transport })[name].down();
      expect(whole(await collect<unknown>(items))).toEqual(expected);
    }
  });
});

const BAD_THIRD = [
  ['{"n":"3"}', 'body n: expected an integer, got "3" (item 3)'],
  ['{"n":', "is not valid JSON"],
  ['{"text":"\xe9"}', "is not valid UTF-8"],
].map(([third, message = ""]) => ({
  message,
  body: Buffer.from(`{"n":1}\n\n{"n":2}\n${third}\n{"n":4}\n`, "latin1"),
}));

describe.each(hosts)("framing on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test.each([
    ["lines", NDJSON, `${FIRST}\n${SECOND}\n`],
    ["text", "text/plain; charset=utf-8", "é😀"],
    ["events", SSE, 'event: move\nid: 7\nretry: 5\ndata: {"n":1,"text":"up\\r\\rdown"}\n\n'],
  ])("%s are written exactly", async (name, type, text) => {
    const headers = { "content-type": type };
    const response = await rawRequest(server().url, `GET /${name}`);
    expect(response).toMatchObject({ headers, text, isComplete: true });
    expect(await rawRequest(server().url, `HEAD /${name}`)).toMatchObject({ headers, text: "" });
  });

  test.each(BAD_THIRD)("a bad third item is a 400: $message", async ({ body, message }) => {
    const response = await rawRequest(
      server().url,
      "POST /lines",
      { "content-type": NDJSON },
      body,
    );
    expect(response).toMatchObject({ status: 400, json: [expect.stringContaining(message)] });
    expect(response.text).toContain("(item 3)");
  });
});

describe.each(transports)("framing on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const client = () => createClient(api, { baseUrl: peer().url, transport });

  test("JSON lines are written exactly", async () => {
    peer().answer(reply(200, { "content-type": "application/json" }, "[]"));
    await client().lines.up(ITEMS);
    const text = `${FIRST}\n${SECOND}\n`;
    expect(peer().requests).toMatchObject([{ headers: { "content-type": NDJSON }, text }]);
  });

  test.each(BAD_THIRD)("two items come before a bad third is named", async ({ body }) => {
    peer().answer(reply(200, { "content-type": NDJSON }, body));
    expect(await drain(await client().lines.down())).toMatchObject({
      items: [{ n: 1 }, { n: 2 }],
      error: { kind: "body", messages: [expect.stringContaining("(item 3)")] },
    });
  });

  test("text that ends in half a character is an error, not a shorter text", async () => {
    peer().answer(reply(200, { "content-type": "application/json" }, "[]"));
    await expect(client().text.up(["a\ud83d"])).rejects.toMatchObject({ kind: "request" });
  });
});
