import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { checkLaws, mockService } from "endpoints-ts/testkit";
import OpenAI from "openai";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  chunk,
  collect,
  drain,
  duringSuite,
  failureOf,
  hosts,
  pairs,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const Completion = z.object({
  choices: z.array(
    z.object({ index: z.int(), delta: z.object({ content: z.string().optional() }) }),
  ),
});
const turns = {
  content_block_delta: s.object({ delta: s.object({ text: s.string() }) }),
  message_stop: s.object({}),
  message: s.dateTime(),
};
const api = {
  complete: e.endpoint(
    e.post(e.path("v1/chat/completions"), e.json(s.object({ model: s.string() }))),
    e.ok(e.events(s.standard(Completion), { end: "[DONE]" })),
  ),
  turn: e.endpoint(e.get(e.path("turn")), e.ok(e.namedEvents(turns))),
  log: e.endpoint(e.get(e.path("log")), e.ok(e.textEvents({ end: "bye" }))),
};
const piece = (content: string) => ({ data: { choices: [{ index: 0, delta: { content } }] } });
let items: never[] = [];
const give = (...given: object[]): void => {
  items = given as never[];
};
const service = implement(api, {
  async *complete({ model }) {
    yield piece("Good ");
    if (model === "broken") throw new Error("the model broke");
    yield piece("day");
  },
  turn: () => items,
  log: () => items,
});

describe.each(pairs)("kinds of event from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("text arrives as it was sent, and the end marker is no item", async () => {
    const texts = ["", " a", "\ufeffb", "one\n\nevent: two\n", '{"c"', "bye "];
    const sent = texts.map((data) => ({ data, event: "line" }));
    give(...sent);
    expect(await collect(await client().log())).toEqual(sent);
  });

  test.each(["a\rb", "\ud83d", "bye", 7])("%j is never written as text", async (data) => {
    give({ data });
    expect((await failureOf(client().log())).status).toBe(500);
  });

  test("each name has its codec", async () => {
    const sent = [
      { event: "content_block_delta", data: { delta: { text: "a" } }, id: "1" },
      { event: "message", data: new Date(0) },
    ];
    give(...sent);
    expect(await collect(await client().turn())).toEqual(sent);
  });

  test.each([{ event: "constructor", data: {} }, { data: {} }, { event: "message", data: {} }])(
    "%j is never written as a named event",
    async (item) => {
      give(item);
      expect((await failureOf(client().turn())).status).toBe(500);
    },
  );
});

describe.each(hosts)("an end marker on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const ask = (model: string) =>
    new OpenAI({
      baseURL: `${server().url}/v1`,
      apiKey: "none",
      maxRetries: 0,
    }).chat.completions.create({ model, messages: [], stream: true });

  test("the openai package reads the stream", async () => {
    const chunks = await collect(await ask("any"));
    expect(chunks.map(({ choices }) => choices[0]?.delta.content)).toEqual(["Good ", "day"]);
  });

  test("a producer that fails is not taken for one that finished", async () => {
    await expect(ask("broken").then(collect)).rejects.toThrow();
  });

  test("it ends a stream with no item too", async () => {
    give();
    expect((await rawRequest(server().url, "GET /log")).text).toBe("data: bye\n\n");
  });
});

describe.each(transports)("other servers' events on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const head = { "content-type": "text/event-stream" };
  const client = () => createClient(api, { baseUrl: peer().url, transport });
  const good = `data: ${JSON.stringify(piece("Good ").data)}\n\n`;
  const complete = async () => drain(await client().complete({ model: "any" }));

  test.each(["data: [DONE]\n\n", "data:[DONE]", "event: done\r\ndata: [DONE]\r\n\r\ndata: {\n\n"])(
    "OpenAI's format, with keep-alives, ends at %j",
    async (end) => {
      peer().answer(reply(200, head, `: thinking\n\ndata:\n\n${good}data: \ndata\n\n${end}`));
      expect(await complete()).toEqual({ items: [piece("Good ")] });
    },
  );

  test("the marker ends the loop and the connection, though the server goes on", async () => {
    const closed = new Promise((resolve) =>
      peer().answer((_, socket) => {
        socket.on("close", resolve);
        const chunked = { ...head, "transfer-encoding": "chunked" };
        socket.write(reply(200, chunked, chunk(`${good}data: [DONE]\n\n`)));
      }),
    );
    expect(await complete()).toEqual({ items: [piece("Good ")] });
    await closed;
  });

  test("a stream that stops before its marker is an error", async () => {
    peer().answer(reply(200, head, good));
    expect(await complete()).toMatchObject({
      items: [piece("Good ")],
      error: { kind: "body", messages: [expect.stringContaining("before its end marker, [DONE]")] },
    });
  });

  test("Anthropic's format is read, without the names that are not described", async () => {
    const blocks = [
      'event: ping\nid: 4\ndata: {"type": "ping"}',
      "event: __proto__\ndata: not JSON",
      'event: content_block_delta\ndata: {"index":0,"delta":{"type":"text_delta","text":"Hi"}}',
      "event: message_stop\ndata:",
      'data: "1970-01-01T00:00:00Z"',
      'event: message_stop\ndata: {"type":"message_stop"}',
    ];
    peer().answer(reply(200, head, `${blocks.join("\n\n")}\n\n`));
    expect(await collect(await client().turn())).toEqual([
      { event: "content_block_delta", id: "4", data: { delta: { text: "Hi" } } },
      { event: "message", data: new Date(0) },
      { event: "message_stop", data: {} },
    ]);
  });

  test("a known name with other data is an error", async () => {
    peer().answer(reply(200, head, "event: content_block_delta\ndata: {}\n\n"));
    expect((await drain(await client().turn())).error).toMatchObject({ kind: "body" });
  });
});

test("the document lists each name, and the marker", () => {
  const { paths } = openApi(api, { info: { title: "Events", version: "1" }, openapi: "3.2" });
  const stream = (anyOf: object[]) => ({
    responses: { 200: { content: { "text/event-stream": { itemSchema: { anyOf } } } } },
  });
  expect(paths).toMatchObject({
    "/turn": {
      get: stream(Object.keys(turns).map((name) => ({ properties: { event: { const: name } } }))),
    },
    "/log": {
      get: stream([
        { properties: { data: { type: "string" } } },
        { properties: { data: { const: "bye" } } },
      ]),
    },
  });
});

test("the laws hold, and a mock answers", async () => {
  expect(await checkLaws(api)).toEqual([]);
  const fetch = inProcessFetch(mockService(api));
  const names = (
    await collect(await createClient(api, { baseUrl: "http://in-process", fetch }).turn())
  ).map(({ event }) => event);
  expect(Object.keys(turns)).toEqual(expect.arrayContaining(names));
  expect(names).not.toEqual([]);
});

test.each([
  [e.textEvents({ end: "a\nb" }), "an end marker that is not one line"],
  [e.namedEvents({}), "gives namedEvents no event"],
  [e.namedEvents({ "": s.int() }), 'has "" as the name of an event'],
  [e.namedEvents({ tick: s.int as never }), 'gives event "tick" a function'],
])("what could not be written is refused at mount: %#", (entity, message) => {
  const feed = e.endpoint(e.get(e.path("feed")), e.ok(entity as ReturnType<typeof e.textEvents>));
  expect(() => implement(feed, () => [])).toThrow(message);
});
