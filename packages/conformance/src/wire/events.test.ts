import * as e from "endpoints-ts";
import { createClient, reconnecting } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { Agent } from "undici";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  chunk,
  collect,
  drain,
  duringSuite,
  failureOf,
  fastifyHost,
  hosts,
  openRaw,
  pairs,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";
import { producer } from "./producer.js";

type Event = e.ServerEvent<string>;
const stream = e.ok(e.events(t.string));
const api = {
  feed: e.endpoint(e.get(e.path("feed")), stream),
  ask: e.endpoint(e.post(e.path("ask"), e.json(t.array(t.string))), stream),
};
let feed: e.StreamSource<Event>;
const service = implement(api, {
  feed: () => feed,
  /** Each word is its own id. The stream breaks after every second one. */
  async *ask(words, { lastEventId }) {
    const rest = words.slice(words.indexOf(lastEventId ?? "") + 1);
    for (const word of rest.slice(0, 2)) yield { data: word, id: word, retry: 1 };
    if (rest.length > 2) throw new Error("the source broke");
  },
});
afterEach(() => void vi.useRealTimers());

describe.each(pairs)("events from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("text stays one event's data", async () => {
    const sent: Event[] = [
      { data: "up\r\rdown" },
      { data: "a\n\nevent: forged\ndata: 1", event: " spaced: é", id: "", retry: 0 },
      { data: "" },
    ];
    feed = sent;
    expect(await collect(await client().feed())).toEqual(sent);
  });

  test.each<Event>([
    { data: "", event: "a\ndata: 1" },
    { data: "", id: "a\r\r" },
    { data: "", id: "would lose its space in a header " },
    { data: "", retry: 0.5 },
  ])("%j is never written", async (event) => {
    feed = [event];
    expect((await failureOf(client().feed())).status).toBe(500);
  });

  test("reconnecting resumes a POST with nothing lost or doubled", async () => {
    const words = ["a", "b", "c", "é😀", "e", "f", "g"];
    const events = await collect(reconnecting((options) => client().ask(words, options)));
    expect(events.map(({ data }) => data)).toEqual(words);
  });

  test("leaving a reconnecting stream closes the producer", async () => {
    const source = producer<Event>().give({ data: "a" });
    feed = source;
    for await (const _ of reconnecting((options) => client().feed(options))) break;
    await expect.poll(() => source.isClosed).toBe(true);
  });
});

describe.each(hosts)("events on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test("an idle stream has its headers, and comments that keep it alive", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const source = producer<Event>();
    feed = source;
    const call = openRaw(server().url, "GET /feed");
    await vi.waitFor(() => {
      vi.advanceTimersByTime(15_000);
      expect(call.received()?.text).toMatch(/^(:\n\n){3}/);
    });
    vi.useRealTimers();
    source.give({ data: "late" }).end();
    expect(await call.response).toMatchObject({
      headers: { "cache-control": "no-cache, no-transform", "x-accel-buffering": "no" },
      text: expect.stringMatching(/^(:\n\n)+data: "late"\n\n$/),
    });
  });
});

describe.each(transports)("reconnecting on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const read = (attempts?: number) => {
    const client = createClient(api, { baseUrl: peer().url, transport });
    const options = { delay: 1, lastEventId: "0", ...(attempts && { attempts }) };
    return drain(reconnecting((resume) => client.feed(resume), options));
  };
  const head = { "content-type": "text/event-stream", "transfer-encoding": "chunked" };

  test("half an event is dropped and asked for again, across a 503", async () => {
    const script = [
      reply(200, head, chunk('id: 1\ndata: "a"\n\nid: 2\ndata: "b"\n')),
      reply(503, {}, ""),
      reply(200, head, Buffer.concat([chunk('id: 2\ndata: "b"\n\n'), chunk("")])),
    ];
    peer().answer(() => script.shift());
    expect(await read()).toEqual({
      items: [
        { id: "1", data: "a" },
        { id: "2", data: "b" },
      ],
    });
    expect(peer().requests.map(({ headers }) => headers["last-event-id"])).toEqual(["0", "1", "1"]);
  });

  test.each([
    [503, 3],
    [401, 1],
  ])("status %i ends it after %i attempts", async (status, count) => {
    peer().answer(reply(status, {}, ""));
    expect((await read(3)).error).toMatchObject({ status });
    expect(peer().requests).toHaveLength(count);
  });
});

describe("an idle stream", () => {
  const server = duringSuite(() => fastifyHost.start(service));

  test("outlives undici's body timeout and the call's timeout", async () => {
    const dispatcher = new Agent({ bodyTimeout: 1 });
    const transport = undiciTransport({ dispatcher });
    const source = producer<Event>().give({ data: "early" });
    feed = source;
    const items = await createClient(api, {
      baseUrl: server().url,
      transport,
      timeout: 1000,
    }).feed();
    // undici looks at its timers twice a second.
    setTimeout(() => source.give({ data: "late" }).end(), 1300);
    expect(await collect(items)).toEqual([{ data: "early" }, { data: "late" }]);
    await dispatcher.close();
  });
});
