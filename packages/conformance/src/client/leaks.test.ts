import { getEventListeners } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { type Client, type ClientOptions, createClient, retry } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { drain, failureOf, listenNode, transports } from "../harness/index.js";
import { duringTest, gate } from "../harness/support.js";

const at = (name: string) => e.get(e.path(name, e.segment("how", s.string())));
const api = {
  text: e.endpoint(at("text"), e.ok(e.text())),
  lines: e.endpoint(at("lines"), e.ok(e.jsonLines(s.int()))),
  tagged: e.endpoint(at("tagged"), e.ok(e.jsonLines(s.int())).addHeaders({ etag: s.string() })),
  pour: e.endpoint(e.post(e.path("pour", "whole"), e.textChunks()), e.ok(e.text())),
};
const TIMEOUT = 987_654;

/** All but "whole" leave their response open, so only the client can release the connection. */
async function stubborn() {
  const open = new Set<unknown>();
  const server = createServer(({ url = "" }, response) => {
    open.add(response);
    response.on("close", () => open.delete(response));
    const how = url.split("/")[2];
    if (how === "whole") response.end("1\n");
    else if (how === "gzip") response.setHeader("content-encoding", "gzip").write(gzipSync("1\n"));
    else if (how === "moved") response.writeHead(302, { location: "whole" }).write("x");
    else if (how === "busy") response.writeHead(503).write("x".repeat(2 << 20));
    else if (how !== "mute") response.write(how === "bad" ? "1\nx\n" : "1\n");
  });
  return { open, url: (await duringTest(listenNode(server))).url };
}

const first = async (stream: Promise<AsyncIterable<number>>) => {
  for await (const item of await stream) return item;
};
const kindOf = async (call: Promise<unknown>) => (await failureOf(call)).kind;

type Path = [string, (client: Client<typeof api>) => Promise<unknown>, unknown, object?];
const paths: Path[] = [
  ["a whole answer", (client) => client.text("whole"), "1\n"],
  ["a redirect with an endless body", (client) => client.text("moved"), "1\n"],
  ["no answer", (client) => kindOf(client.text("mute", { timeout: 50 })), "timeout"],
  ["a body that stalls", (client) => kindOf(client.text("open", { timeout: 50 })), "timeout"],
  ["a gzip body that stalls", (client) => kindOf(client.text("gzip", { timeout: 50 })), "timeout"],
  [
    "a body past the limit",
    (client) => kindOf(client.text("open")),
    "body",
    { limits: { body: 1 } },
  ],
  ["an undeclared status", (client) => kindOf(client.text("busy")), "status"],
  ["retries", (c) => kindOf(c.text("busy")), "status", { interceptors: [retry({ delay: 1 })] }],
  ["a break out of a stream", (client) => first(client.lines("open")), 1],
  ["a break out of a gzip stream", (client) => first(client.lines("gzip")), 1],
  ["a bad item", async (client) => (await drain(await client.lines("bad"))).items, [1]],
  ["a stream with a missing header", (client) => kindOf(client.tagged("open")), "header"],
  [
    "an abort with a stream unread",
    async (client) => {
      const controller = new AbortController();
      await client.lines("open", { signal: controller.signal });
      controller.abort();
    },
    undefined,
  ],
  [
    "an interceptor that throws on a response",
    (client) => kindOf(client.text("open")),
    "request",
    {
      interceptors: [async (request, next) => Promise.reject((await next(request)).status)],
    } satisfies Partial<ClientOptions>,
  ],
  [
    "an interceptor that drops a response and asks again",
    (client) => client.text("open"),
    "1\n",
    {
      interceptors: [
        async (request, next) => {
          await next(request);
          return next({ ...request, url: request.url.replace("open", "whole") });
        },
      ],
    } satisfies Partial<ClientOptions>,
  ],
];

describe.each(transports)("$name", ({ transport }) => {
  test.each(paths)("leaves no connection, timer or listener after %s", async (...path) => {
    const [, run, outcome, options] = path;
    const { url, open } = await stubborn();
    const [set, clear] = [vi.spyOn(globalThis, "setTimeout"), vi.spyOn(globalThis, "clearTimeout")];
    onTestFinished(() => void vi.restoreAllMocks());
    const { signal } = new AbortController();
    const settings = { baseUrl: url, transport, signal, timeout: TIMEOUT, ...options };
    expect(await run(createClient(api, settings))).toEqual(outcome);

    await expect.poll(() => open.size, { timeout: 3000 }).toBe(0);
    expect(getEventListeners(signal, "abort")).toEqual([]);
    const timers = set.mock.results.filter((_, call) => set.mock.calls[call]?.[1] === TIMEOUT);
    for (const { value } of timers) expect(clear.mock.calls.flat()).toContain(value);
  });

  test("closes an upload's source when the answer comes first", async () => {
    const closed = gate();
    const source = new ReadableStream<string>({
      start: (controller) => controller.enqueue("a"),
      cancel: () => closed.open(),
    });
    const client = createClient(api, { baseUrl: (await stubborn()).url, transport });
    expect(await client.pour(source)).toBe("1\n");
    await closed.opened;
  });

  test("many calls share one signal without a warning", async () => {
    const warn = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warn.mockRestore());
    const { signal } = new AbortController();
    const client = createClient(api, { baseUrl: (await stubborn()).url, transport, signal });
    await Promise.all(Array.from({ length: 30 }, () => client.text("whole")));
    expect(warn).not.toHaveBeenCalled();
  });
});
