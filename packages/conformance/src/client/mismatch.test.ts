import * as e from "endpoints-ts";
import { type ClientError, createClient, tolerant } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  collect,
  duringSuite,
  failureOf,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const TEXT = "2031-01-09T10:00:00Z";
const at = new Date(TEXT);
const JSON_TYPE = { "content-type": "application/json" };
const Issue = s.object({
  id: s.int(),
  at: s.dateTime(),
  state: s.enumeration(["open", "closed"]),
  note: s.optional(s.string()),
});
const ZodIssue = z.object({
  id: z.int(),
  at: z.date(),
  state: z.enum(["open", "closed"]),
  note: z.string().optional(),
});
const sent = { id: 1, at: TEXT, state: "open" };
const issue = { ...sent, at };
const Pet = t.union([
  s.object({ kind: t.literal("cat"), at: s.dateTime(), lives: s.int() }),
  s.object({ kind: t.literal("dog"), at: s.string(), tricks: s.int() }),
]);
const answering = <T extends unknown[]>(response: e.Response<T>) =>
  e.endpoint(e.get(e.path()), response);

describe.each(transports)("onMismatch on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  function lenient<E extends e.AnyEndpoint>(endpoint: E, answer: Buffer) {
    peer().answer(answer);
    const heard: ClientError[] = [];
    const onMismatch = (error: ClientError): void => void heard.push(error);
    return { heard, call: createClient(endpoint, { baseUrl: peer().url, transport, onMismatch }) };
  }
  const given = (codec: s.AnySchema, body: unknown) =>
    lenient(answering(e.ok(e.json(codec))), reply(200, JSON_TYPE, JSON.stringify(body)));

  describe.each([
    ["our codecs", Issue],
    ["zod", ZodIssue],
  ])("with %s", (_, codec) => {
    test.each([
      ["a new member", { state: "draft" }, { state: "draft" }, "state"],
      ["another type", { id: "1" }, { id: "1" }, "id"],
      ["null in a required field", { id: null }, { id: null }, "id"],
      ["a missing field", { id: undefined }, { id: undefined }, "id"],
      ["a malformed date", { at: "today" }, { at: "today" }, "at"],
      ["null in an optional field", { note: null }, {}, "note"],
    ])("%s is reported, and the rest is decoded", async (_, change, kept, field) => {
      const { call, heard } = given(s.array(codec), [sent, { ...sent, ...change }]);
      expect(await call()).toEqual([issue, { ...issue, ...kept }]);
      expect(heard).toMatchObject([{ kind: "body", status: 200, issues: [{ path: [1, field] }] }]);
    });

    test("what fits is not reported", async () => {
      const { call, heard } = given(codec, sent);
      expect([await call(), heard]).toEqual([issue, []]);
    });
  });

  test.each<[string, s.AnySchema, unknown, unknown]>([
    ["a nullable object", s.nullable(Issue), { ...sent, id: "1" }, { ...issue, id: "1" }],
    [
      "a tagged member",
      Pet,
      { kind: "cat", at: TEXT, lives: "9" },
      { kind: "cat", at, lives: "9" },
    ],
    [
      "a later member",
      Pet,
      { kind: "dog", at: TEXT, tricks: "" },
      { kind: "dog", at: TEXT, tricks: "" },
    ],
    [
      "an unknown member",
      Pet,
      { kind: "eel", at: TEXT, volts: 9 },
      { kind: "eel", at: TEXT, volts: 9 },
    ],
    ["a record", s.record(s.string(), s.dateTime()), { a: TEXT, b: 1 }, { a: at, b: 1 }],
    ["a list that is too long", s.array(s.dateTime(), { maxItems: 1 }), [TEXT, TEXT], [at, at]],
    [
      "an intersection",
      t.intersection([Issue, s.object({ n: s.int() })]),
      { ...sent, n: "" },
      { ...issue, n: "" },
    ],
    ["a list in place of an object", Issue, [1], [1]],
  ])("%s keeps all that it can", async (_, codec, body, value) => {
    const { call, heard } = given(codec, body);
    expect(await call()).toEqual(value);
    expect(heard).toHaveLength(1);
  });

  test("the work does not double with each level of a recursive union", async () => {
    let visits = 0;
    const n = t.refinement(s.int(), () => ++visits > 0);
    const Tree: s.AnyCodec = s.lazy("Tree", () =>
      t.union([s.object({ n, next: Tree }), s.object({ n, next: Tree, more: s.int() })]),
    );
    const deep = Array.from({ length: 16 }).reduce((next) => ({ n: 1, next }), "end");
    expect(await given(Tree, deep).call()).toEqual(deep);
    expect(visits).toBeLessThan(4000);
  });

  test("a header that does not fit is passed on", async () => {
    const endpoint = answering(e.noContent().addHeaders({ left: s.int(), reset: s.int() }));
    const { call, heard } = lenient(endpoint, reply(204, { left: "many", reset: "5" }));
    expect(await call()).toEqual({ left: "many", reset: 5 });
    expect(heard).toMatchObject([{ kind: "header" }]);
  });

  test("a stream goes on after an item that does not fit", async () => {
    const lines = [{ ...sent, id: "1" }, sent].map((item) => `${JSON.stringify(item)}\n`).join("");
    const answer = reply(200, { "content-type": "application/x-ndjson" }, lines);
    const { call, heard } = lenient(answering(e.ok(e.jsonLines(Issue))), answer);
    expect(await collect(await call())).toEqual([{ ...issue, id: "1" }, issue]);
    expect(heard).toMatchObject([{ issues: [{ path: ["id"] }] }]);
  });

  test.each([
    ["a body that is not JSON", reply(200, JSON_TYPE, "{"), "body"],
    ["another media type", reply(200, { "content-type": "text/html" }, "<p>"), "body"],
    ["an undeclared status", reply(500, JSON_TYPE, "{}"), "status"],
  ])("%s still rejects, and the message offers no remedy", async (_, answer, kind) => {
    const { call, heard } = lenient(answering(e.ok(e.json(Issue))), answer);
    const error = await failureOf(call());
    expect([error.kind, heard]).toEqual([kind, []]);
    expect(error.message).not.toContain("onMismatch");
  });

  test("a request that does not fit is still refused", async () => {
    const { call } = lenient(e.endpoint(e.post(e.path(), e.json(s.int())), e.ok()), reply(200));
    expect((await failureOf(call(1.5))).kind).toBe("request");
  });

  test("without it a call rejects and names it; a listener that throws rejects too", async () => {
    peer().answer(reply(200, JSON_TYPE, "{}"));
    const endpoint = answering(e.ok(e.json(Issue)));
    const options = { baseUrl: peer().url, transport };
    expect((await failureOf(createClient(endpoint, options)())).message).toContain("onMismatch");
    const onMismatch = tolerant((error) => {
      throw error;
    });
    const error = await failureOf(createClient(endpoint, { ...options, onMismatch })());
    expect(error.issues).toHaveLength(3);
  });
});
