import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { describe, expect, test } from "vitest";
import { collect, duringSuite, failureOf, hosts, pairs, rawRequest } from "../harness/index.js";
import { clientOf, nextOf, serve } from "../sockets/fixture.js";

const files = { files: s.array(s.file({ maxBytes: 5 })) };
const api = {
  echo: e.endpoint(e.post(e.path("echo"), e.bytes()), e.ok(e.bytes())),
  form: e.endpoint(e.post(e.path("form"), e.multipart(files)), e.ok(e.text())),
  parts: e.endpoint(e.post(e.path("parts"), e.multipartStream(files)), e.ok(e.text())),
};
const service = implement(api, {
  echo: (bytes) => new Blob([bytes]),
  form: ({ files }) => files.map(({ name, type, size }) => `${name} ${type} ${size}`).join(),
  parts: async (parts) => (await collect(parts)).map(({ value }) => value.name).join(),
});

describe.each(pairs)("a Blob, $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test.each([new Blob(["é"]), new File(["é"], "a.txt"), new Blob([])])(
    "is sent as bytes() by either side: %o",
    async (blob) => {
      expect(await new Blob([await client().echo(blob)]).text()).toBe(await blob.text());
    },
  );

  test("is a file, with the name that FormData would give it", async () => {
    const type = "text/csv";
    const given = [new Blob(["abc"], { type }), new Blob([], { type })];
    expect(await client().form({ files: given })).toBe("blob text/csv 3,blob text/csv 0");
    expect(await client().parts([{ name: "files", value: new Blob(["a"]) }])).toBe("blob");
    expect((await failureOf(client().form({ files: [new Blob(["too long"])] }))).kind).toBe(
      "request",
    );
  });
});

test.each(hosts)("a handler's Blob has a Content-Length on $name", async (host) => {
  const server = await host.start(service);
  const type = { "content-type": "application/octet-stream" };
  const { headers, text } = await rawRequest(server.url, "POST /echo", type, "abc").finally(
    server.close,
  );
  expect([headers["content-length"], text]).toEqual(["3", "abc"]);
});

test("a Blob is a socket's message, in its turn", async () => {
  const talk = e.endpoint(
    e.get(e.path()),
    e.webSocket({ fromClient: e.bytes(), fromServer: e.bytes() }),
  );
  const { url } = await serve(
    implement(talk, () => async (socket) => {
      for await (const bytes of socket) await socket.send(new Blob([bytes]));
    }),
  );
  const socket = await clientOf(talk, url)();
  await Promise.all([socket.send(new Blob(["a"])), socket.send(Uint8Array.of(98))]);
  expect([...(await nextOf(socket)), ...(await nextOf(socket))]).toEqual([97, 98]);
  socket.close();
});
