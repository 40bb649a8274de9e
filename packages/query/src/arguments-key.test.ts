import {
  byteChunks,
  bytes,
  form,
  get,
  json,
  multipart,
  path,
  post,
  qs,
  type Request,
  type Slots,
  segment,
  text,
} from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { hashKey } from "@tanstack/query-core";
import fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { argumentsKey } from "./arguments-key.js";

class Code {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  read() {
    return this.#text;
  }
}
const wrap = (value: string) => new Code(value);
const unwrap = (code: Code) => code.read();
const CodeCodec = s.xmap(s.string(), wrap, unwrap);
const root = path("a");
const files = [new File(["a"], "same.txt"), new File(["b"], "same.txt")];
const streams = [new ReadableStream(), new ReadableStream()];

const keyOf = <T extends Slots>(request: Request<T>, ...args: unknown[]) =>
  argumentsKey(request.parts)(args);

const cases: [string, { parts: Request<[]>["parts"] }, (n: number) => unknown[]][] = [
  ["a date", get(root.query({ at: s.dateTime() })), (n) => [{ at: new Date(n) }]],
  ["a bigint", get(path(segment("id", s.bigint()))), (n) => [2n ** 70n + BigInt(n)]],
  ["bytes", post(root, bytes()), (n) => [new Uint8Array([1, n])]],
  [
    "bytes in JSON",
    post(root, json(t.type({ b: s.base64() }))),
    (n) => [{ b: new Uint8Array([n]) }],
  ],
  ["a Map", post(root, json(s.map(s.string(), s.bigint()))), (n) => [new Map([["k", BigInt(n)]])]],
  [
    "a class from a codec",
    get(root.query({ c: t.array(CodeCodec) })),
    (n) => [{ c: [wrap(`${n}`)] }],
  ],
  [
    "a class from a segment",
    get(path(segment("c", s.string()).xmap(wrap, unwrap))),
    (n) => [wrap(`${n}`)],
  ],
  ["a class from an entity", post(root, text().xmap(wrap, unwrap)), (n) => [wrap(`${n}`)]],
  [
    "a class over two slots",
    post(path(segment("a", s.string())), text()).xmap(
      ([, b]) => wrap(b),
      (code) => ["a", code.read()],
    ),
    (n) => [wrap(`${n}`)],
  ],
  ["a class in a form", post(root, form({ c: CodeCodec })), (n) => [{ c: wrap(`${n}`) }]],
  [
    "the side of an Either",
    post(root, json(CodeCodec).orElse(text())),
    (n) => [n ? { _tag: "Left", left: wrap("x") } : { _tag: "Right", right: "x" }],
  ],
  ["a header", get(root).addHeaders({ "x-at": s.dateTime() }), (n) => [{ "x-at": new Date(n) }]],
  [
    "null or absent",
    get(root.query(qs("q", s.optional(s.nullable(s.int()))))),
    (n) => [n ? null : undefined],
  ],
  ["a file", post(root, multipart({ f: s.file() })), (n) => [{ f: files[n] }]],
  ["a stream", post(root, byteChunks()), (n) => [streams[n]]],
  ["a date in unknown JSON", post(root, json(t.unknown)), (n) => [{ at: new Date(n) }]],
  [
    "a field named __proto__",
    post(root, json(t.unknown)),
    (n) => [JSON.parse(`{"__proto__":${n}}`)],
  ],
];

test.each(cases)(
  "%s gives a stable key of JSON data, unlike that of another value",
  (_, { parts }, args) => {
    const key = (n: number) => [argumentsKey(parts)(args(n))];
    expect(hashKey(key(0))).toBe(hashKey(key(0)));
    expect(hashKey(key(0))).not.toBe(hashKey(key(1)));
    for (const n of [0, 1]) {
      expect(hashKey(key(n))).not.toContain("$invalid");
      expect(JSON.parse(JSON.stringify(key(n)))).toStrictEqual(key(n));
    }
  },
);

test("what is not sent makes no difference", () => {
  const list = get(root.query({ page: s.optional(s.int()), constructor: s.optional(s.int()) }));
  for (const args of [[], [{}], [{ page: undefined }], [{ other: 1 }]]) {
    expect(keyOf(list, ...args)).toStrictEqual([{}]);
  }
  expect(keyOf(post(root, json(t.type({ a: t.number }))), { a: 1, b: 2 })).toEqual([{ a: 1 }]);
});

test("two JSON bodies share a key only if they are equal", () => {
  const request = post(root, json(t.unknown));
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, true, "", 1),
      fc.array(tie("body"), { maxLength: 1 }),
      fc.dictionary(
        fc.constantFrom("$absent", "$$absent", "constructor", "$constructor"),
        tie("body"),
        { maxKeys: 1 },
      ),
    ),
  }));
  const hash = (value: unknown) => hashKey([keyOf(request, value)]);
  fc.assert(
    fc.property(
      body,
      body,
      (a, b) => (hash(a) === hash(b)) === (JSON.stringify(a) === JSON.stringify(b)),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
