import { once } from "node:events";
import type { SocketClose } from "endpoints-ts";
import { webSockets } from "endpoints-ts/client/socket";
import { implement, Refusal } from "endpoints-ts/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { collect, drain, failureOf } from "../harness/index.js";
import { clientOf, echo, nextOf, peer, serve, serveTalk, talk } from "./fixture.js";

test("the socket closes cleanly when the function ends, after all that it sent", async () => {
  const { url } = await serveTalk(async (socket) => {
    for await (const _ of socket) break;
    for (const word of ["a", "b"]) void socket.send(word);
  });
  const socket = await clientOf(talk, url)();
  await socket.send("go");
  expect(await collect(socket)).toEqual(["a", "b"]);
  expect(await socket.closed).toEqual({ code: 1000, reason: "" });
  expect((await failureOf(socket.send("late"))).kind).toBe("network");
});

test.each([
  [new Error("the password is hunter2"), 1011, "Internal Server Error", 1],
  [new Refusal(403, "you are muted"), 1008, "you are muted", 0],
])("a function that throws %s closes with %i", async (thrown, code, reason, logs) => {
  const { url, logged } = await serveTalk(async (socket) => {
    for await (const _ of socket) throw thrown;
  });
  const socket = await clientOf(talk, url)();
  await socket.send("go");
  expect((await drain(socket)).error).toMatchObject({ kind: "status", status: 101 });
  expect(await socket.closed).toEqual({ code, reason });
  expect(logged).toHaveLength(logs);
});

test("each end's code and reason reach the other, and a break or an abort closes", async () => {
  const closes: SocketClose[] = [];
  const { url, logged } = await serveTalk(async (socket) => {
    void socket.closed.then((close) => closes.push(close));
    for await (const word of socket) {
      if (word === "kick") socket.close(4001, "kicked");
      else await socket.send(word);
    }
  });
  const call = clientOf(talk, url);
  const kicked = await call();
  await kicked.send("kick");
  expect(await kicked.closed).toEqual({ code: 4001, reason: "kicked" });

  const leaving = await call();
  expect(() => leaving.close(1006)).toThrow(RangeError);
  leaving.close(4002, "bye é");
  await leaving.closed;

  const breaking = await call();
  await breaking.send("x");
  for await (const _ of breaking) break;
  await breaking.closed;

  const controller = new AbortController();
  const aborted = await call({ signal: controller.signal });
  controller.abort();
  expect((await drain(aborted)).error).toMatchObject({ kind: "abort" });
  await vi.waitFor(() =>
    expect(closes.map(({ code }) => code).sort()).toEqual([1000, 1001, 4001, 4002]),
  );
  expect(closes).toContainEqual({ code: 4002, reason: "bye é" });
  expect(logged).toEqual([]);
});

test("a call's timeout covers the handshake alone", async () => {
  const { url } = await serveTalk(echo);
  const socket = await clientOf(talk, url)({ timeout: 1000 });
  await new Promise((resolve) => setTimeout(resolve, 1100));
  await socket.send("still here");
  expect(await nextOf(socket)).toBe("still here");
});

test.each(["close", "terminate"] as const)("the signal fires on a peer's %s", async (how) => {
  const states: boolean[] = [];
  const { url, logged } = await serveTalk(async (_, signal) => {
    states.push(signal.aborted);
    await once(signal, "abort");
    states.push(signal.aborted);
    signal.throwIfAborted();
  });
  (await peer(`${url}/talk`)).ws[how]();
  await vi.waitFor(() => expect(states).toEqual([false, true]));
  expect(logged).toEqual([]);
});

test("a signal that is first read after the close has fired", async () => {
  let isAborted: boolean | undefined;
  const { url } = await serve(
    implement(talk, (context) => async (socket) => {
      await socket.closed;
      isAborted = context.signal.aborted;
    }),
  );
  (await peer(`${url}/talk`)).ws.close();
  await vi.waitFor(() => expect(isAborted).toBe(true));
});

test("a peer that answers no ping is cut, and one that answers is kept", async () => {
  const { url } = await serveTalk(echo, { sockets: { pingInterval: 300 } });
  const alive = await peer(`${url}/talk`);
  const silent = await peer(`${url}/talk`, { autoPong: false });
  expect((await silent.closed)[0]).toBe(1006);
  await once(alive.ws, "ping");
  expect(alive.ws.readyState).toBe(alive.ws.OPEN);
});

test("the client notices a server that has gone silent", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, autoPong: false });
  onTestFinished(() => server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${Object(server.address()).port}`;
  const socket = await clientOf(talk, url, { sockets: webSockets({ pingInterval: 20 }) })();
  const { error } = await drain(socket);
  expect(error).toMatchObject({ kind: "network", messages: [expect.stringContaining("ping")] });
});

test("a socket with no messages closes at the idle timeout, pings or not", async () => {
  const { url } = await serveTalk(echo, { sockets: { idleTimeout: 100 } });
  const { ws, closed } = await peer(`${url}/talk`);
  const pinging = setInterval(() => ws.ping(), 10);
  onTestFinished(() => clearInterval(pinging));
  expect(await closed).toEqual([1001, "idle for 100 ms (sockets.idleTimeout)"]);
});

test("app.close() tells peers, cuts those that do not answer, and resolves", async () => {
  const signals: AbortSignal[] = [];
  const { url, app } = await serveTalk((_, signal) => new Promise(() => signals.push(signal)));
  const polite = await clientOf(talk, url)();
  (await peer(`${url}/talk`)).ws.pause();
  await app.close();
  expect(await polite.closed).toEqual({ code: 1001, reason: "the server is closing" });
  expect((await drain(polite)).error).toMatchObject({ kind: "network" });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});
