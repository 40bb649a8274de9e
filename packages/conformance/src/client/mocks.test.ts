import * as e from "endpoints-ts";
import { type ClientOptions, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { expect, test } from "vitest";
import { failureOf } from "../harness/index.js";

const show = e.endpoint(e.get(e.path()), e.ok(e.json(s.object({ title: s.string() }))));
const callWith = (response: object) =>
  createClient(show, { baseUrl: "/", fetch: async () => response } as ClientOptions)();

const book = { title: "Émma" };
const text = JSON.stringify(book);
const type = { "content-type": "application/json" };

test.each<[string, object]>([
  ["ok and json", { ok: true, json: async () => book }],
  ["status and text", { status: 200, text: async () => text }],
  ["a record of headers", { status: 200, headers: type, json: () => book }],
  ["headers with only get", { status: 200, headers: { get: () => null }, json: () => book }],
  ["arrayBuffer", { status: 200, arrayBuffer: () => new Response(text).arrayBuffer() }],
  ["a body that is its text", { status: 200, body: text, text: async () => text }],
  ["a body that is its value", { status: 200, body: book, json: async () => book }],
])("a mock of fetch may give just %s", async (_, response) => {
  expect(await callWith(response)).toEqual(book);
});

test("a mock that is not ok is a refusal", async () => {
  const error = await failureOf(callWith({ ok: false, json: async () => ({ message: "down" }) }));
  expect(error).toMatchObject({ kind: "status", status: 500, messages: ["down"] });
});

test("a mock with no body does not pass for one", async () => {
  expect((await failureOf(callWith({ ok: true }))).kind).toBe("body");
});
