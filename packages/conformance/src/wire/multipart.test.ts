import { execFile, spawnSync } from "node:child_process";
import { promisify } from "node:util";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  collect,
  duringSuite,
  failureOf,
  hosts,
  openRaw,
  pairs,
  rawRequest,
} from "../harness/index.js";
import { cutsOf, streamOf } from "./producer.js";

const fields = {
  title: t.string,
  tag: t.array(t.string),
  meta: s.optional(t.type({ pages: s.int() })),
  doc: s.optional(s.file({ maxBytes: 1000 })),
  more: t.array(s.file()),
};
const summary = e.ok(e.json(t.unknown));
const api = {
  whole: e.endpoint(e.post(e.path("whole"), e.multipart(fields)), summary),
  parts: e.endpoint(e.post(e.path("parts"), e.multipartStream(fields)), summary),
  names: e.endpoint(e.post(e.path("names"), e.multipartStream(fields)), summary),
  sparse: e.endpoint(e.post(e.path("sparse"), e.multipart({ a: s.optional(t.string) })), summary),
};
const shown = async (file: File) => [file.name, file.type, await file.text()];
let reading = 0;
const service = implement(api, {
  whole: async ({ doc, more, ...rest }) => ({
    ...rest,
    doc: doc && (await shown(doc)),
    more: await Promise.all(more.map(shown)),
  }),
  async parts(parts) {
    const seen = { tag: [] as unknown[], more: [] as unknown[] };
    reading++;
    try {
      for await (const { name, value } of parts) {
        const item =
          name === "doc" || name === "more"
            ? [value.name, value.type, `${Buffer.concat(await collect(value.chunks))}`]
            : value;
        if (name === "tag" || name === "more") seen[name].push(item);
        else Object.assign(seen, { [name]: item });
      }
      return seen;
    } finally {
      reading--;
    }
  },
  names: async (parts) => (await collect(parts)).map(({ name }) => name),
  sparse: (given) => given,
});

const TYPE = { "content-type": 'multipart/form-data; boundary="b"' };
const part = (disposition: string, content: string, type?: string) =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ""}\r\n${content}\r\n`;
const body = (...parts: string[]) => `${parts.join("")}--b--\r\n`;
const TITLE = part('name="title"', "é😀");
const NAME = 'résumé "1".pdf';
const AS_A_BROWSER_SENDS = body(
  TITLE,
  part('name="tag"', "a"),
  part('name="unknown"; filename="x"', "ignored"),
  part('name="tag"', ""),
  part('name="meta"; filename="meta.json"', '\ufeff{"pages":2}', "application/json"),
  part('name="doc"; filename="résumé %221%22.pdf"', "\r\n--\r\n-b--b\r", "application/pdf"),
  part('name="more"; filename=""', "", "application/octet-stream"),
);
const AS_READ = {
  title: "é😀",
  tag: ["a", ""],
  meta: { pages: 2 },
  doc: [NAME, "application/pdf", "\r\n--\r\n-b--b\r"],
  more: [],
};
const hasCurl = spawnSync("curl", ["--version"]).status === 0;

describe.each(["whole", "parts"])("multipart to /%s", (path) => {
  test("cut at any byte, it is read the same", async () => {
    const handle = webHandler(service);
    for (const chunks of cutsOf(Buffer.from(AS_A_BROWSER_SENDS))) {
      const init = { method: "POST", headers: TYPE, body: streamOf(chunks), duplex: "half" };
      const answer = await handle(new Request(`http://in-process/${path}`, init));
      expect(await answer.json(), `cut at ${chunks[0]?.length}`).toEqual(AS_READ);
    }
  });

  test("ended at any byte before its closing boundary, it is a 400", async () => {
    const handle = webHandler(service);
    const bytes = Buffer.from(AS_A_BROWSER_SENDS);
    for (let end = 0; end < bytes.length - 2; end++) {
      const init = { method: "POST", headers: TYPE, body: bytes.subarray(0, end) };
      const { status } = await handle(new Request(`http://in-process/${path}`, init));
      expect(status, `ended at ${end}`).toBe(400);
    }
  });

  describe.each(hosts)("on $name", (host) => {
    const server = duringSuite(() => host.start(service));
    const post = (text: string, headers = TYPE) =>
      rawRequest(server().url, `POST /${path}`, headers, text);

    test("a browser's form is read", async () => {
      expect((await post(AS_A_BROWSER_SENDS)).json).toEqual(AS_READ);
    });

    test("curl -F is read", async ({ skip }) => {
      if (!hasCurl) skip("curl is not installed");
      const form = ["title=é😀", "tag=a", "tag=", 'meta={"pages":2}'];
      form.push(`doc=@-;type=application/pdf;filename="${NAME.replaceAll('"', '\\"')}"`);
      const options = ["-sS", "--noproxy", "*", ...form.flatMap((each) => ["-F", each])];
      const running = promisify(execFile)("curl", [...options, `${server().url}/${path}`]);
      running.child.stdin?.end(AS_READ.doc[2]);
      expect(JSON.parse((await running).stdout)).toEqual(AS_READ);
    });

    test.each([
      [body(), 400, "body title: expected a string, got nothing"],
      [body(TITLE, part('name="title"', "b")), 400, "body title: expected one value, got 2"],
      [body(TITLE, part('name="meta"', '{"pages":"2"}')), 400, "body meta.pages: expected an"],
      [body(TITLE, part('name="doc"; filename="a"', "a".repeat(1001))), 413, "1000 bytes"],
    ])("%#: a bad form is refused by field", async (text, status, message) => {
      expect(await post(text)).toMatchObject({ status, json: [expect.stringContaining(message)] });
    });

    test("a type without a boundary is a 400", async () => {
      const response = await post(body(TITLE), { "content-type": "multipart/form-data" });
      expect(response).toMatchObject({ status: 400, text: expect.stringContaining("boundary") });
    });
  });
});

describe.each(hosts)("an upload that is cut on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test.each([1, 20, 70, 150])("after %i bytes leaves no handler waiting", async (size) => {
    const text = TITLE + part('name="more"; filename="a"', "a".repeat(100));
    const headers = { ...TYPE, "content-length": "9999" };
    const { socket } = openRaw(server().url, "POST /parts", headers, text.slice(0, size));
    await expect.poll(() => reading, { interval: 5 }).toBe(1);
    socket.destroy();
    await expect.poll(() => reading, { interval: 5 }).toBe(0);
    expect(server().logged).toEqual([]);
  });
});

test("the platform's own parser reads what the client writes", async () => {
  const more = [NAME, "50% off.pdf", "a\r\n😀"].map(
    (name) => new File(["x"], name, { type: "a/b" }),
  );
  const fetch = async (url: string, init: RequestInit) => {
    const form = await new Request(url, init).formData();
    const files = form.getAll("more").filter((each) => each instanceof File);
    return Response.json([form.get("title"), await Promise.all(files.map(shown))]);
  };
  const client = createClient(api, { baseUrl: "http://in-process", fetch });
  const expected = ["é", await Promise.all(more.map(shown))];
  expect(await client.whole({ title: "é", more })).toEqual(expected);
});

describe.each(pairs)("multipart from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("text, lists, JSON and files arrive equal", async () => {
    const names = [
      NAME,
      "a\\b%22.txt",
      "a/b;c='d'\r\n😀",
      " a ",
      "50%20%",
      "\0",
      "",
      "=?utf-8?B?YQ==?=",
    ];
    const more = names.map(
      (name) => new File([name || "x"], name, { type: "text/plain;charset=utf-8" }),
    );
    const given = { title: "\ufeffa\nb\r", tag: ["", "x"], meta: { pages: 1 } };
    expect(await client().whole({ ...given, doc: new File([], "untyped"), more })).toEqual({
      ...given,
      doc: ["untyped", "", ""],
      more: await Promise.all(more.map(shown)),
    });
    expect(await client().sparse({})).toEqual({});
  });

  test("a file with no name and no content, which a server takes for an empty input, is refused", async () => {
    const doc = new File([], "");
    for (const call of [
      () => client().whole({ title: "", doc }),
      () => client().parts([{ name: "doc", value: doc }]),
      () =>
        client().parts([
          { name: "doc", value: { name: "", type: "", chunks: (async function* () {})() } },
        ]),
    ]) {
      expect(await failureOf(call())).toMatchObject({
        kind: "request",
        messages: [expect.stringContaining("doc")],
      });
    }
  });

  test("parts are streamed in order, and an unread file is skipped", async () => {
    async function* chunks() {
      yield* [Buffer.from("a"), Buffer.from("b")];
    }
    const parts = () =>
      [
        { name: "more", value: { name: NAME, type: "a/b", chunks: chunks() } },
        { name: "doc", value: new File(["c"], "c", { type: "c/d" }) },
        { name: "title", value: "t" },
      ] as const;
    expect(await client().parts(parts())).toEqual({
      title: "t",
      tag: [],
      doc: ["c", "c/d", "c"],
      more: [[NAME, "a/b", "ab"]],
    });
    expect(await client().names(parts())).toEqual(["more", "doc", "title"]);
  });
});
