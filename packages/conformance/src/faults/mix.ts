import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Client, ClientError } from "endpoints-ts/client";
import { drain, failureOf } from "../harness/outcomes.js";
import { openRaw } from "../harness/raw-client.js";
import type { api } from "./api.js";

type Call = (client: Client<typeof api>, url: string, id: number) => Promise<void>;

const file = new File([new Uint8Array(20_000)], "a.bin");

/** Sends the start of a request, and resets its socket once the server has had time to read it. */
async function cutRequest(
  url: string,
  request: string,
  type: string,
  start: string,
): Promise<void> {
  const { socket } = openRaw(
    url,
    request,
    { "content-type": type, "content-length": "9999" },
    start,
  );
  await once(socket, "connect");
  await sleep(2);
  socket.resetAndDestroy();
}

/** Each kind of call, with how many there are of it in a hundred. Each checks its own outcome. */
const kinds: Record<string, [share: number, call: Call]> = {
  read: [56, async (client, _, id) => assert.equal((await client.read(id, { size: 100 })).id, id)],
  write: [
    26,
    async (client, _, id) => assert.equal((await client.write({ id, text: "a" })).id, id),
  ],
  upload: [2, async (client) => assert.equal(await client.upload({ file }), file.size)],
  stream: [
    3,
    async (client) => {
      const { items, error } = await drain(await client.list({ size: 10, count: 5 }));
      assert.deepEqual([items.length, error], [5, undefined]);
    },
  ],
  refused: [
    3,
    async (client) => {
      const failure = await failureOf(
        client.upload({ file }, { headers: { "content-encoding": "gzip" } }),
      );
      assert.equal(failure.status, 400, failure);
    },
  ],
  timeout: [
    2,
    async (client) => assert.equal((await failureOf(client.wait({ timeout: 5 }))).kind, "timeout"),
  ],
  abort: [
    2,
    async (client) => {
      const controller = new AbortController();
      await client.feed({ signal: controller.signal });
      controller.abort();
    },
  ],
  "slow reader that leaves": [
    1,
    async (client) => {
      for await (const { id } of await client.list({ size: 60_000, count: 10 })) {
        await sleep(5);
        if (id === 2) break;
      }
    },
  ],
  "slow reader that finishes": [
    1,
    async (client) => {
      const stream = await client.list({ size: 60_000, count: 4 });
      await sleep(20);
      assert.equal((await drain(stream)).items.length, 4);
    },
  ],
  "cut by the server": [
    1,
    async (client) => {
      const { error } = await drain(await client.broken());
      assert.equal(error instanceof ClientError && error.kind, "network");
    },
  ],
  "cut in a JSON body": [1, (_, url) => cutRequest(url, "PUT /items", "application/json", "{")],
  "cut in an upload": [
    1,
    (_, url) => cutRequest(url, "POST /upload", "multipart/form-data; boundary=x", "--x\r\n"),
  ],
  "cut in a reply": [
    1,
    async (_, url) => {
      const { socket } = openRaw(url, "GET /items/1?size=300000");
      await once(socket, "data");
      socket.resetAndDestroy();
    },
  ],
};

export const mix: readonly Call[] = Object.values(kinds).flatMap(([share, call]) =>
  Array<Call>(share).fill(call),
);
