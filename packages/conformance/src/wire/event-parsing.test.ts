import * as e from "endpoints-ts";
import { createClient, reconnecting } from "endpoints-ts/client";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  chunk,
  collect,
  drain,
  duringSuite,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";
import { cutsOf, streamOf } from "./producer.js";

const feed = e.endpoint(e.get(e.path("feed")), e.ok(e.events(t.unknown)));
const bytes = (text: string) => Buffer.from(text, "latin1");
const BOM = "\xef\xbb\xbf";

function read(chunks: Uint8Array[], type = "text/event-stream", item?: number) {
  const fetch = async () => new Response(streamOf(chunks), { headers: { "content-type": type } });
  return createClient(feed, {
    baseUrl: "http://in-process",
    fetch,
    limits: item ? { item } : {},
  })();
}

// Each character of a stream is one byte.
const RULES: [rule: string, stream: string, events: e.ServerEvent<unknown>[]][] = [
  [
    "LF, CR and CRLF end a line",
    "data:1\n\ndata:2\r\rdata:3\r\n\r\ndata:4\r\n\n",
    [{ data: 1 }, { data: 2 }, { data: 3 }, { data: 4 }],
  ],
  ["data lines are joined", "data:[1,\ndata\ndata:2]\n\n", [{ data: [1, 2] }]],
  ["one BOM is dropped", `${BOM}data:1\n\n`, [{ data: 1 }]],
  ["a second BOM is part of a name", `${BOM}${BOM}data:1\n\ndata:2\n\n`, [{ data: 2 }]],
  ["so is one on a later line", `\n${BOM}data:1\n\ndata:2\n\n${BOM}data:3\n\n`, [{ data: 2 }]],
  ["the mark of UTF-16 means nothing", "\xff\xfe\ndata:1\n\n", [{ data: 1 }]],
  [
    "bad UTF-8 is U+FFFD",
    ':\xe9\ndata:"a\xff"\nevent:\xe2\x82\n\n',
    [{ data: "a\ufffd", event: "\ufffd" }],
  ],
  ["a comment is skipped", ":data:1\n\ndata:2\n:\n\n", [{ data: 2 }]],
  [
    "one space is dropped, and no tab",
    "event:  a \nid:\tb\ndata: 1\n\n",
    [{ data: 1, event: " a ", id: "\tb" }],
  ],
  ["the first colon ends a name", "event:a:b\ndata:1\n\n", [{ data: 1, event: "a:b" }]],
  ["names are exact", "Data:1\n data:1\ndata :1\ndata\0:1\nx\ndata:2\n\n", [{ data: 2 }]],
  [
    "the last field of a name wins",
    "event:a\nevent:b\nid:1\nid:2\ndata:1\n\n",
    [{ data: 1, event: "b", id: "2" }],
  ],
  ["an empty event name is none", "event:a\nevent\ndata:1\n\n", [{ data: 1 }]],
  [
    "a name lasts for one block",
    "event:a\n\ndata:1\n\nevent:b\ndata:2\n\ndata:3\n\n",
    [{ data: 1 }, { data: 2, event: "b" }, { data: 3 }],
  ],
  ["an id with NUL is ignored", "id:1\nid:2\0\ndata:1\n\n", [{ data: 1, id: "1" }]],
  ["an empty id resets it", "id:1\nid\ndata:1\n\n", [{ data: 1, id: "" }]],
  [
    "an id outlasts a block without data",
    "id:1\nretry:5\n\ndata:1\n\n",
    [{ data: 1, id: "1", retry: 5 }],
  ],
  [
    "retry is digits alone",
    "retry:07\nretry:1x\nretry:-1\nretry:1.5\nretry\nretry:  2\ndata:1\n\n",
    [{ data: 1, retry: 7 }],
  ],
  [
    "empty data holds no JSON",
    "data\n\ndata: \ndata:\n\nevent:ping\ndata:\n\ndata:1\n\n",
    [{ data: 1 }],
  ],
  ["other separators end no line", 'data:"\xe2\x80\xa8\xc2\x85"\n\n', [{ data: "\u2028\x85" }]],
  ["a last block without data may be unfinished", "data:1\n\nid:2\n: by", [{ data: 1 }]],
];

test.each(RULES)("%s, wherever the stream is cut", async (_, stream, events) => {
  for (const chunks of cutsOf(bytes(stream)))
    expect(await collect(await read(chunks))).toStrictEqual(events);
});

test.each(["iso-8859-1", "utf-16", "nonsense"])("charset=%s changes nothing", async (charset) => {
  const events = await read(
    [Buffer.from('data:"é…"\n\n')],
    `text/event-stream; charset=${charset}`,
  );
  expect(await collect(events)).toEqual([{ data: "é…" }]);
});

test.each(["data:2", "data:2\n", "data:2\r"])(
  "an event that is cut at %j is an error",
  async (cut) => {
    expect(await drain(await read([bytes(`data:1\n\n${cut}`)]))).toMatchObject({
      items: [{ data: 1 }],
      error: { kind: "body", messages: [expect.stringContaining("middle of an event")] },
    });
  },
);

test("comments do not add up to the limit of an item, and data lines do", async () => {
  const lines = (line: string) => read([bytes(`${line.repeat(50)}data:1\n\n`)], undefined, 20);
  expect(await collect(await lines(": ping\n"))).toEqual([{ data: 1 }]);
  expect((await drain(await lines("data:\n:\n"))).error).toMatchObject({
    messages: [expect.stringContaining("limits.item")],
  });
});

describe.each(transports)("reconnecting on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  // After `Connection: close`, Node's fetch takes a cut body for a whole one.
  const head = {
    "content-type": "text/event-stream",
    "transfer-encoding": "chunked",
    connection: "keep-alive",
  };

  test.each([
    ["id:1\ndata:1\n\nid:9\n\n", "9"],
    ["id:9\n\n", "9"],
    ["id:9\ndata:\n\n", "9"],
    ["id:1\ndata:1\n\nid:9\n", "1"],
    ["id:1\ndata:1\n\ndata:2\n\n", "1"],
    ["id:1\ndata:1\n\nid\n\n", undefined],
    [":\n\n", "0"],
  ])("after %j resumes from %j", async (stream, id) => {
    const script = [reply(200, head, chunk(stream)), reply(200, head, chunk(""))];
    peer().answer(() => script.shift());
    const call = createClient(feed, { baseUrl: peer().url, transport });
    await collect(reconnecting((options) => call(options), { delay: 1, lastEventId: "0" }));
    expect(peer().requests.map(({ headers }) => headers["last-event-id"])).toEqual(["0", id]);
  });
});
