import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { expect, test, vi } from "vitest";
import { drain, failureOf } from "../harness/index.js";
import { clientOf, echo, nextOf, peer, serve, serveTalk, talk } from "./fixture.js";

const Note = e.json(t.type({ n: s.int(), at: s.dateTime() }));
const notes = e.endpoint(
  e.get(e.path("talk")),
  e.webSocket({ fromClient: Note, fromServer: Note }),
);
const at = new Date("2031-01-09T10:00:00.000Z");
const valid = JSON.stringify({ n: 1, at });

test("JSON arrives decoded, and only described fields travel", async () => {
  const { url } = await serve(implement(notes, () => echo));
  const socket = await clientOf(notes, url)();
  await socket.send({ n: 1, at });
  expect(await nextOf(socket)).toEqual({ n: 1, at });
  const other = await peer(`${url}/talk`);
  other.ws.send(JSON.stringify({ n: 1, at, pinHash: "z" }));
  await vi.waitFor(() => expect(other.got).toEqual([valid]));
});

test("text and bytes keep their kind and their order", async () => {
  const either = e.text().orElse(e.bytes());
  const mixed = e.endpoint(
    e.get(e.path("m")),
    e.webSocket({ fromClient: either, fromServer: either }),
  );
  const { url } = await serve(implement(mixed, () => echo));
  const socket = await clientOf(mixed, url)();
  const sent = [
    ...["", "\ufeffé😀\r\n"].map((left) => ({ _tag: "Left" as const, left })),
    ...[[], [0, 255]].map((each) => ({ _tag: "Right" as const, right: new Uint8Array(each) })),
  ];
  for (const message of sent) await socket.send(message);
  for (const message of sent) expect(await nextOf(socket)).toEqual(message);
});

test.each([
  ["a bad field", '{"n":"x","at":"2031-01-09T10:00:00Z"}', false, 1007, /^message.*n.*integer/],
  ["bad JSON", "{", false, 1007, /not valid JSON/],
  ["bad UTF-8", Buffer.from([0xe9]), false, 1007, /UTF-8/],
  ["a long complaint", JSON.stringify({ n: "é".repeat(70) }), false, 1007, /…$/],
  ["binary", Buffer.from(valid), true, 1003, /expected text, got binary/],
  ["too many bytes", " ".repeat(1001), false, 1009, /1000 bytes \(limits.item/],
])("%s closes with a reason, after the messages before it", async (_, data, binary, code, why) => {
  let read: ReturnType<typeof drain> | undefined;
  const { url, logged } = await serve(
    implement(notes, { limits: { item: 1000 } }, () => async (socket) => {
      read = drain(socket);
      await read;
    }),
  );
  const { ws, closed } = await peer(`${url}/talk`);
  ws.send(valid);
  ws.send(data, { binary });
  ws.send(valid);
  expect(await closed).toEqual([code, expect.stringMatching(why)]);
  expect(await read).toEqual({ items: [{ n: 1, at }], error: expect.any(Error) });
  expect(logged).toEqual([]);
});

test("a server's invalid message fails the client's loop, and the server learns why", async () => {
  let closed: Promise<e.SocketClose> | undefined;
  const { url } = await serveTalk(async (socket) => {
    closed = socket.closed;
    await socket.send(valid);
    await socket.send("{}");
    await closed;
  });
  const { items, error } = await drain(await clientOf(notes, url)());
  expect(items).toEqual([{ n: 1, at }]);
  expect(error).toMatchObject({ name: "ClientError", kind: "body", endpoint: "GET /talk" });
  expect(await closed).toMatchObject({ code: 1007 });
});

test("the client has an item limit of its own", async () => {
  const { url } = await serveTalk(echo);
  const socket = await clientOf(talk, url, { limits: { item: 10 } })();
  await socket.send("x".repeat(11));
  const { error } = await drain(socket);
  expect(error).toMatchObject({ kind: "body", messages: [expect.stringContaining("limits.item")] });
});

test("the client refuses to send a misfit, and the socket stays open", async () => {
  const { url } = await serve(implement(notes, () => echo));
  const socket = await clientOf(notes, url)();
  expect((await failureOf(socket.send({ n: 1.5, at }))).kind).toBe("request");
  await socket.send({ n: 2, at });
  expect(await nextOf(socket)).toEqual({ n: 2, at });
});

test.each([true, false])(
  "a server's misfit (awaited: %s) is logged once and closes",
  async (waits) => {
    const { url, logged } = await serve(
      implement(notes, () => async (socket) => {
        const sent = socket.send({ n: 1.5, at });
        await (waits ? sent : socket.closed);
      }),
    );
    const { got, closed } = await peer(`${url}/talk`);
    expect([await closed, got]).toEqual([[1011, "Internal Server Error"], []]);
    expect(logged).toEqual([expect.stringContaining("does not fit")]);
  },
);
