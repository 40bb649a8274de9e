import { once } from "node:events";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { rawRequest } from "../harness/index.js";
import { clientOf, echo, HANDSHAKE, nextOf, serve, talk } from "./fixture.js";

const HEADER = "sec-websocket-protocol";
const headers = { [HEADER]: s.string() };
const socket = e.webSocket({ fromClient: e.text(), fromServer: e.text() });
const api = {
  talk,
  read: e.endpoint(e.get(e.path("read")).addHeaders(headers), socket),
  key: e.endpoint(e.get(e.path("key")), socket, {
    auth: e.apiKeyAuth("key", { in: "header", key: HEADER }),
  }),
  chosen: e.endpoint(e.get(e.path("chosen")), socket.addHeaders(headers)),
};
const service = implement(
  api,
  { verifiers: { key: () => true } },
  {
    talk: () => echo,
    read: () => echo,
    key: () => echo,
    chosen: () => [echo, { [HEADER]: "v2" }],
  },
);

test.each([
  ["/read", "v1"],
  ["/key", "v1"],
  ["/chosen", "v2"],
])("%s agrees on %s of those offered", async (path, agreed) => {
  const ws = new WebSocket((await serve(service)).url + path, ["v1", "v2"]);
  onTestFinished(() => ws.terminate());
  await once(ws, "open");
  expect(ws.protocol).toBe(agreed);
});

test("our client offers a described subprotocol, and reads the chosen one", async () => {
  const client = clientOf(api, (await serve(service)).url);
  const socket = await client.read({ [HEADER]: "v1, v2" });
  await socket.send("hi");
  expect(await nextOf(socket)).toBe("hi");
  const [other, agreed] = await client.chosen({ headers: { [HEADER]: "v1, v2" } });
  expect(agreed).toEqual({ [HEADER]: "v2" });
  for (const each of [socket, other]) each.close();
});

test("an offer that the endpoint does not describe is not echoed", async () => {
  const ws = new WebSocket(`${(await serve(service)).url}/talk`, ["v1"]);
  expect(`${await once(ws, "error")}`).toContain("no subprotocol");
});

test.each([
  ["/chosen", "v1", 'expected it to offer "v2"'],
  ["/chosen", undefined, 'expected it to offer "v2"'],
  ["/read", "v1, v1", "expected different tokens, separated by commas"],
  ["/read", "a b", "expected different tokens, separated by commas"],
])("%s refuses the offer %j", async (path, offer, message) => {
  const { url } = await serve(service);
  const { status, json } = await rawRequest(url, `GET ${path}`, { ...HANDSHAKE, [HEADER]: offer });
  expect([status, json]).toEqual([400, [`header "${HEADER}": ${message}`]]);
});
