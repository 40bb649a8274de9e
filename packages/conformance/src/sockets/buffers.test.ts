import { setTimeout as sleep } from "node:timers/promises";
import { webSockets } from "endpoints-ts/client/socket";
import { expect, test, vi } from "vitest";
import { collect } from "../harness/index.js";
import { clientOf, echo, peer, serveTalk, talk } from "./fixture.js";

const BLOCK = "x".repeat(65_536);
/** 64 MiB, which is far more than the system's own buffers hold. */
const COUNT = 1024;
const buffer = 100_000;

/** The value of a counter once it has stopped rising. */
async function plateau(count: () => number): Promise<number> {
  for (let before = 0; ; before = count()) {
    await sleep(200);
    if (count() > 0 && count() === before) return before;
  }
}

test("a handler that does not read holds the client back, and loses nothing", async () => {
  let start = (): void => {};
  let received = 0;
  const { url } = await serveTalk(
    async (socket) => {
      await new Promise<void>((resolve) => {
        start = resolve;
      });
      for await (const _ of socket) received++;
    },
    { sockets: { buffer } },
  );
  const socket = await clientOf(talk, url)();
  let sent = 0;
  const sending = (async () => {
    for (; sent < COUNT; sent++) await socket.send(BLOCK);
    socket.close();
  })();
  expect(await plateau(() => sent)).toBeLessThan(COUNT / 2);
  start();
  await sending;
  await vi.waitFor(() => expect(received).toBe(COUNT), 20_000);
});

test("a client that does not read holds the handler back, and loses nothing", async () => {
  let sent = 0;
  const { url } = await serveTalk(async (socket) => {
    for (; sent < COUNT; sent++) await socket.send(BLOCK);
  });
  const socket = await clientOf(talk, url, { sockets: webSockets({ buffer }) })();
  expect(await plateau(() => sent)).toBeLessThan(COUNT / 2);
  expect(await collect(socket)).toHaveLength(COUNT);
});

test("sends that nobody awaits close a slow peer's socket at the bound", async () => {
  const { url, logged } = await serveTalk(
    async (socket) => {
      for (let sent = 0; sent < COUNT; sent++) void socket.send(BLOCK);
    },
    { sockets: { buffer } },
  );
  const { got, closed } = await peer(`${url}/talk`);
  expect(await closed).toEqual([1008, "more than 100000 bytes are unsent (sockets.buffer)"]);
  expect(got.length).toBeLessThan(COUNT / 2);
  expect(logged).toEqual([]);
});

test("an endless sending loop lets other work run, and ends when the peer leaves", async () => {
  let hasEnded = false;
  const { url, logged } = await serveTalk(async (socket) => {
    try {
      for (;;) await socket.send("tick");
    } finally {
      hasEnded = true;
    }
  });
  for await (const _ of await clientOf(talk, url)()) break;
  await vi.waitFor(() => expect(hasEnded).toBe(true), 20_000);
  expect(logged).toEqual([]);
});

test("a burst of pings piles up no pongs, and its last ping is answered", async () => {
  const { url } = await serveTalk(echo);
  const { ws } = await peer(`${url}/talk`);
  const pongs: string[] = [];
  ws.on("pong", (data) => pongs.push(`${data}`));
  for (let ping = 1; ping <= 1000; ping++) ws.ping(`${ping}`);
  await vi.waitFor(() => expect(pongs.at(-1)).toBe("1000"), 20_000);
  expect(pongs.length).toBeLessThan(100);
});
