import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { expectTypeOf, test } from "vitest";

const api = {
  bytes: e.endpoint(e.post(e.path("bytes"), e.bytes()), e.wheneverFound(e.ok(e.bytes()))),
  base64: e.endpoint(e.post(e.path("base64"), e.json(s.base64())), e.ok()),
};
const client = createClient(api, { baseUrl: "/" });
declare const anyBytes: Uint8Array;

test("bytes() takes any bytes or Blob, and gives bytes that a Blob takes", async () => {
  await client.bytes(new File([], "a"));
  expectTypeOf(await client.bytes(anyBytes)).toEqualTypeOf<Uint8Array<ArrayBuffer> | undefined>();
  // @ts-expect-error JSON holds no Blob.
  await client.base64(new Blob());
});

test("bytes() and s.file() still have the types of their received values", () => {
  expectTypeOf(e.bytes()).toExtend<e.Entity<[Uint8Array]>>();
  expectTypeOf(s.file()).toExtend<s.Codec<File>>();
  const hex = e.text().xmap((text): Uint8Array => Buffer.from(text, "hex"), String);
  e.negotiated(hex, e.bytes());
  e.negotiated(e.bytes(), hex);
});

test("options that would do nothing do not compile", () => {
  // @ts-expect-error It belongs in init.
  createClient(api, { baseUrl: "/", credentials: "include" });
  // @ts-expect-error The client sets the method.
  createClient(api, { baseUrl: "/", init: { method: "PUT" } });
  // @ts-expect-error A listener goes through progress().
  createClient(api, { baseUrl: "/", onProgress: () => {} });
});
