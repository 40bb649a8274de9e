import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  failureOf,
  hosts,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const fields = {
  q: s.optional(t.string),
  page: s.withDefault(s.int(), 1),
  n: s.optional(s.int()),
  x: s.optional(s.number()),
  flag: s.optional(s.boolean()),
  id: s.optional(s.uuid()),
  at: s.optional(s.dateTime()),
  big: s.optional(s.bigint()),
  sort: s.optional(s.enumeration(["asc", "desc"])),
  c: t.array(t.string),
  csv: s.commaSeparated(s.int()),
  constructor: s.optional(t.string),
};
const api = {
  query: e.endpoint(e.get(e.path("q").query(fields)), e.noContent()),
  form: e.endpoint(e.post(e.path("f"), e.form(fields)), e.noContent()),
  needed: e.endpoint(e.get(e.path("n").query(e.qs("n", s.int()))), e.noContent()),
};
const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);
const service = implement(api, { query: see, form: see, needed: see });

const UUID = "3F2504E0-4F89-41D3-9A0C-0305E82C3301";
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const nothing = { page: 1, c: [], csv: [], constructor: undefined };

const READ: [string, object][] = [
  ["", {}],
  ["page=3", { page: 3 }],
  ["c=a", { c: ["a"] }],
  ["c=a&c=b", { c: ["a", "b"] }],
  ["c=a,b", { c: ["a,b"] }],
  ["csv=1,2", { csv: [1, 2] }],
  ["csv=1%2C2&csv=3", { csv: [1, 2, 3] }],
  ["n=4&n=4", { n: 4 }],
  ["other=%E9&%E9=1&&=&n=4", { n: 4 }],
  ["q=a+b", { q: "a b" }],
  ["q=a%20b%2B%2520", { q: "a b+%20" }],
  ["q=a=b;c", { q: "a=b;c" }],
  ["q=", { q: "" }],
  ["q", { q: "" }],
  ["page=&n=&x=&flag=&id=&at=&big=&sort=&csv=", {}],
  ...["true", "True", "1", "on"].map((text): [string, object] => [`flag=${text}`, { flag: true }]),
  ...["false", "FALSE", "0"].map((text): [string, object] => [`flag=${text}`, { flag: false }]),
  ["n=007", { n: 7 }],
  ["n=-3", { n: -3 }],
  ["x=1e3", { x: 1000 }],
  ["x=-0.5", { x: -0.5 }],
  [`id=${UUID}`, { id: UUID }],
  ["big=9007199254740995", { big: 9007199254740995n }],
  ["at=2031-01-09T10:00:00Z", { at: new Date("2031-01-09T10:00:00Z") }],
  ["at=2031-01-09T10:00:00%2B02:00", { at: new Date("2031-01-09T08:00:00Z") }],
  ["at=2031-01-09T10:00:00+02:00", { at: new Date("2031-01-09T08:00:00Z") }],
  ["constructor=x&__proto__=y&__proto__[admin]=1", { constructor: "x" }],
];
const DATE_TIME = "expected a date-time such as 2031-01-09T10:00:00Z";
const REFUSED: [string, string[], string][] = [
  ["n", ["1.5", "0x10", "12abc", "1e3", "%201", "9007199254740993"], "expected an integer"],
  ["x", ["12,5", "NaN", "Infinity", "1e999", "0x10"], "expected a number"],
  ["flag", ["maybe"], "expected a boolean"],
  ["id", ["3F2504E0"], "expected a UUID"],
  ["sort", ["ASC"], 'expected "asc" or "desc"'],
  ["at", ["9+Jan+31", "2031-02-30T00:00:00Z", "2031-01-09T10:00:00"], DATE_TIME],
  ["q", ["%E9", "%", "%ED%A0%80"], "is not valid percent-encoded UTF-8"],
  ["q", ["a&q=b"], "expected one value, got 2"],
];

describe.each(hosts)("fields read by $name", (host) => {
  const server = duringSuite(() => host.start(service));

  describe.each([
    {
      place: "a query",
      send: (text: string) => rawRequest(server().url, `GET /q?${text}`),
      naming: (name: string) => `query parameter "${name}"`,
    },
    {
      place: "a form",
      send: (text: string) => rawRequest(server().url, "POST /f", FORM, text),
      naming: (name: string) => `body ${name}`,
    },
  ])("from $place", ({ send, naming }) => {
    test.each(READ)("%j is read", async (text, value) => {
      expect((await send(text)).status).toBe(204);
      expect({ ...(seen.pop() as object) }).toEqual({ ...nothing, ...value });
      expect(Object.keys(Object.prototype)).toEqual([]);
    });

    test.each(REFUSED)("%s refuses %j", async (name, texts, message) => {
      for (const text of texts) {
        expect(await send(`${name}=${text}`)).toMatchObject({
          status: 400,
          json: [expect.stringContaining(`${naming(name)}: ${message}`)],
        });
      }
    });
  });

  test.each([
    ["/n", "nothing"],
    ["/n?n=", '""'],
  ])("a required integer refuses %s", async (target, got) => {
    expect(await rawRequest(server().url, `GET ${target}`)).toMatchObject({
      status: 400,
      json: [`query parameter "n": expected an integer, got ${got}`],
    });
  });

  test.each([
    ["q=a\n", "a"],
    ["q=a\r\n \r\n", "a"],
    ["q=a%0A\n", "a\n"],
    ["q=a ", "a "],
  ])("a form saved as %j holds %j", async (text, q) => {
    await rawRequest(server().url, "POST /f", FORM, text);
    expect(seen.pop()).toMatchObject({ q });
  });

  test("a form is read in its declared charset", async () => {
    const type = { "content-type": `${FORM["content-type"]}; charset=windows-1252` };
    await rawRequest(server().url, "POST /f", type, "q=caf%E9+%80");
    expect(seen.pop()).toMatchObject({ q: "café €" });
  });
});

describe.each(transports)("fields written by $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const client = () => {
    peer().answer(reply(204));
    return createClient(api, { baseUrl: peer().url, transport });
  };
  // Every object literal inherits a `constructor`, and the compiler holds that against the field.
  type Given = Parameters<ReturnType<typeof client>["form"]>[0];

  test.each<[object | undefined, string]>([
    [undefined, ""],
    [{ q: undefined, c: [], csv: [] }, ""],
    [{ page: 1 }, "page=1"],
    [{ q: "" }, "q="],
    [{ q: "a b+&=é" }, "q=a%20b%2B%26%3D%C3%A9"],
    [{ c: ["a,b", ""], flag: false }, "flag=false&c=a%2Cb&c="],
    [{ big: 9007199254740995n }, "big=9007199254740995"],
    [{ at: new Date("2031-01-09T10:00:00+02:00") }, "at=2031-01-09T08%3A00%3A00.000Z"],
  ])("%o is sent as %j", async (given, text) => {
    const calls = client();
    await calls.query(given as Given);
    await calls.form(given as Given);
    const [query, form] = peer().requests;
    expect(query?.line).toBe(`GET /q${text && "?"}${text} HTTP/1.1`);
    expect(form).toMatchObject({ headers: FORM, text });
  });

  test("a comma-separated list is one parameter", async () => {
    await client().query({ csv: [1, 2] } as unknown as Given);
    expect(peer().requests[0]?.line).toBe("GET /q?csv=1,2 HTTP/1.1");
  });

  test.each([{ n: 1.5 }, { x: Number.NaN }, { at: new Date(Number.NaN) }, { q: "\ud83d" }])(
    "%o is refused by name, unsent",
    async (given) => {
      expect(await failureOf(client().query(given as unknown as Given))).toMatchObject({
        kind: "request",
        messages: [expect.stringContaining(`query parameter "${Object.keys(given)[0]}"`)],
      });
      expect(peer().requests).toEqual([]);
    },
  );
});
