// React Native's fetch is whatwg-fetch on XMLHttpRequest, and its AbortController is abort-controller.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { implement } from "endpoints-ts/server";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { duringSuite, hosts } from "../../harness/index.js";
import { api } from "./api.js";
import type { scenariosAt } from "./app.js";

const { JSDOM } = createRequire(import.meta.url)("jsdom");

const ENTRY = `
  import "whatwg-fetch";
  import { AbortController, AbortSignal } from "abort-controller/dist/abort-controller.js";
  import { scenariosAt } from "./app.js";
  Object.assign(globalThis, { AbortController, AbortSignal, scenariosAt });`;

const service = implement(
  api,
  { verifiers: { token: () => true } },
  {
    echo: (note) => note,
    text: (text) => text,
    bytes: (bytes) => bytes,
    nothing() {},
    defaults: () => ({}),
    form: async ({ note, file }) => `${note} ${file.name} ${await file.text()}`,
    refused() {},
    slow: async ({ signal }) => void (await once(signal, "abort")),
    events: () => [{ data: "é" }],
    lines: () => [1],
    upload() {},
  },
);
const server = duringSuite(() => (hosts[0] as (typeof hosts)[0]).start(service));
let script: string;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, "../../../tsconfig.json"),
    bundle: true,
    write: false,
  });
  script = `${outputFiles[0]?.text}; scenariosAt`;
});

function appWith(globals: object): ReturnType<typeof scenariosAt> {
  // These stand for the native ones. As on a phone, such a Blob has no `stream` or `arrayBuffer`.
  const { XMLHttpRequest, Blob, File, FileReader } = new JSDOM("", { url: server().url }).window;
  const native = { XMLHttpRequest, Blob, File, FileReader };
  const platform = { ...native, URL, setTimeout, clearTimeout, ...globals };
  return runInNewContext(script, platform)(server().url);
}

describe.each([
  ["with no TextDecoder", {}],
  ["with a TextDecoder", { TextDecoder }],
])("%s", (_, globals) => {
  test.each([
    ["json", "é😀"],
    ["date", 0],
    ["text", "\ufeffé😀"],
    ["bytes", [0, 255]],
    ["nothing", undefined],
    ["defaults", { tags: ["new"] }],
    ["form", "é a.txt abc"],
    ["queryKey", true],
  ] as const)("%s", async (name, value) => {
    expect(await appWith(globals)[name]()).toEqual(value);
  });

  test.each([
    ["refusal", "status", /bearer/i],
    ["timeout", "timeout", /20 ms/],
    ["abort", "abort", /signal/],
    ["upload", "request", /cannot stream an upload/],
  ] as const)("%s rejects as %s", async (name, kind, message) => {
    await expect(appWith(globals)[name]()).rejects.toMatchObject({
      kind,
      messages: [expect.stringMatching(message)],
    });
  });
});

test.each([
  ["events", "é"],
  ["lines", 1],
] as const)(
  "a stream of %s is read once it has ended, or names what it lacks",
  async (name, item) => {
    expect(await appWith({ TextDecoder })[name]()).toBe(item);
    await expect(appWith({})[name]()).rejects.toThrow("TextDecoder");
  },
);

test.each(["foreignFile", "foreignBytes"] as const)(
  "%s: a Blob that the platform cannot read is refused, and not sent as its name",
  async (name) => {
    await expect(appWith({})[name](new Blob(["abc"]))).rejects.toMatchObject({
      kind: "request",
      issues: [{ message: expect.stringContaining("Blob") }],
    });
  },
);
