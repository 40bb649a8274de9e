import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import { describe, expect, test } from "vitest";
import { collect, duringSuite, hosts, rawRequest } from "../harness/index.js";
import { cutsOf, streamOf } from "./producer.js";

const fields = {
  année: s.optional(s.string()),
  doc: s.array(s.file({ maxBytes: 20 })),
  either: s.optional(s.union([s.file(), s.string()])),
};
const seen = e.ok(e.json(s.array(s.string())));
const api = {
  whole: e.endpoint(e.post(e.path("whole"), e.multipart(fields)), seen),
  parts: e.endpoint(e.post(e.path("parts"), e.multipartStream(fields)), seen),
};
const service = implement(api, {
  whole: ({ année, doc, either }) =>
    Promise.all(
      [année ?? [], doc, either ?? []]
        .flat()
        .map(async (value) =>
          typeof value === "string" ? value : `<${value.name}> ${await value.text()}`,
        ),
    ),
  async parts(parts) {
    const all: string[] = [];
    for await (const { value } of parts) {
      if (typeof value === "string") all.push(value);
      else all.push(`<${value.name}> ${Buffer.concat(await collect(value.chunks))}`);
    }
    return all;
  },
});

const TYPE = "multipart/form-data; boundary=b";
const part = (parameters: string, content: string, ...headers: string[]) =>
  ["--b", `Content-Disposition: form-data; ${parameters}`, ...headers, "", content, ""].join(
    "\r\n",
  );
const body = (...parts: string[]) => `${parts.join("")}--b--\r\n`;
const encoded = (encoding: string, content: string, parameters = 'name="doc"; filename="a"') =>
  part(parameters, content, `Content-Transfer-Encoding: ${encoding}`);
const BINARY = "Content-Type: application/octet-stream";
const FILE = "<a> café = 1 \r\nend";

// The rows that name a client follow what that client sent to a server on loopback, with a shorter
// boundary. The others are written from the RFCs.
const SENT: [sender: string, body: string, read: string[]][] = [
  [
    "curl 7.88, encoder=base64",
    body(encoded("base64", "w6k=", 'name="année"'), encoded("base64", "Y2Fmw6kgPSAxIA0KZW5k")),
    ["é", FILE],
  ],
  [
    "curl 7.88, encoder=quoted-printable",
    body(encoded("quoted-printable", "caf=C3=A9 =3D 1=20\r\nend")),
    [FILE],
  ],
  ["curl 7.88, doc=<a with encoder=8bit", body(encoded("8bit", "café", 'name="doc"')), ["<> café"]],
  [
    "curl 7.88, doc=@a,b",
    body(
      part(
        'name="doc"',
        ["a", "b"]
          .map(
            (name) =>
              `--c\r\nContent-Disposition: attachment; filename="${name}"\r\nContent-Type: text/plain\r\n\r\n${name}!\r\n`,
          )
          .join("") + "--c--\r\n",
        "Content-Type: multipart/mixed; boundary=c",
      ),
    ),
    ["<a> a!", "<b> b!"],
  ],
  [
    "axios 1.22, a Buffer",
    body(part('name="doc"', "abc", BINARY), part('name="either"', "d", BINARY)),
    ["<> abc", "<> d"],
  ],
  [
    "requests 2.28, files named None and ''",
    body(part('name="doc"', "x"), part('name="doc"; filename=""', "y")),
    ["<> x", "<> y"],
  ],
  [
    "requests 2.28, a quote in a name",
    body(part('name="doc"; filename="résumé %221%22"', "x")),
    ['<résumé "1"> x'],
  ],
  [
    "Python 3.11's email package, with LF",
    `--b\n${BINARY}\nMIME-Version: 1.0\nContent-Transfer-Encoding: base64\nContent-Disposition: form-data; name="doc";\n filename*=utf-8''r%C3%A9sum%C3%A9\n\nYWJj\n\n--b--\n`,
    ["<résumé> abc"],
  ],
  [
    "Python 3.11's email package, a long name",
    body(
      encoded(
        "base64",
        "YWJj\r\n",
        `name="doc";\r\n filename*0*=utf-8''r%C3%A9s;\r\n filename*1*=um%C3%A9`,
      ),
    ),
    ["<résumé> abc"],
  ],
  [
    "Mono 6.8's System.Net.Http",
    body(
      part('name="=?utf-8?B?YW5uw6ll?="', "x", "Content-Type: text/plain; charset=utf-8"),
      part(
        `name=doc; filename="=?utf-8?B?csOpc3Vtw6kgMS5wZGY=?="; filename*=utf-8''r%C3%A9sum%C3%A9%201.pdf`,
        "a",
      ),
      part("name=doc", "b"),
    ),
    ["x", "<résumé 1.pdf> a", "<> b"],
  ],
  [
    "encoded words alone",
    body(
      part('name=doc; filename="=?ISO-8859-1?Q?caf=E9_1?="', "a"),
      part('name=doc; filename="=?x?B?YQ?="', "b"),
    ),
    ["<café 1> a", "<=?x?B?YQ?=> b"],
  ],
  [
    "an extended name, and a name in pieces",
    body(
      part("name*=iso-8859-1''ann%E9e", "x"),
      part('name=doc; filename*0="a"; filename*1=b', "y"),
    ),
    ["x", "<ab> y"],
  ],
  [
    "base64 in lines, padded midway and not at its end",
    body(encoded("BASE64", "YQ==\r\nYm\r\nM=ZA")),
    ["<a> abcd"],
  ],
  [
    "soft breaks, padding and a stray =",
    body(encoded("Quoted-Printable", "a=\r\nb = \t\r\nc \t\r\n=e2=82=ac=z=\nd ")),
    ["<a> ab c\r\n€=zd"],
  ],
  [
    "7bit and binary",
    body(encoded("7bit", "YQ=="), encoded("binary", "=41")),
    ["<a> YQ==", "<a> =41"],
  ],
  [
    "a file that is within its limit once decoded",
    body(encoded("base64", btoa("a".repeat(20)))),
    [`<a> ${"a".repeat(20)}`],
  ],
  [
    "empty parts",
    body(
      part("name=doc", ""),
      part('name=doc; filename=""', "", BINARY),
      part("name=doc; filename=a", ""),
    ),
    ["<a> "],
  ],
  ["text where a file would do too", body(part("name=either", "a")), ["a"]],
  [
    "an unknown encoding of a part that nobody reads",
    body(encoded("x-uuencode", "a", "name=other")),
    [],
  ],
];

describe.each(["whole", "parts"])("uploads to /%s", (path) => {
  test.each(SENT)("%s, cut anywhere", async (_, text, read) => {
    const handle = webHandler(service);
    for (const chunks of cutsOf(Buffer.from(text))) {
      const init = {
        method: "POST",
        headers: { "content-type": TYPE },
        body: streamOf(chunks),
        duplex: "half" as const,
      };
      const answer = await handle(new Request(`http://in-process/${path}`, init));
      expect(await answer.json(), `cut at ${chunks[0]?.length}`).toEqual(read);
    }
  });

  describe.each(hosts)("on $name", (host) => {
    const server = duringSuite(() => host.start(service));
    const post = (text: string | Buffer) =>
      rawRequest(server().url, `POST /${path}`, { "content-type": TYPE }, text);

    test("each sender is read", async () => {
      for (const [sender, text, read] of SENT)
        expect((await post(text)).json, sender).toEqual(read);
    });

    test("a name that is not UTF-8 is Latin-1", async () => {
      const text = body(part('name=doc; filename="café"', "a"));
      expect((await post(Buffer.from(text, "latin1"))).json).toEqual(["<café> a"]);
    });

    test.each([
      [encoded("base64", "YQ*="), 400, "not the base64"],
      [encoded("base64", "YWJjZ"), 400, "not the base64"],
      [encoded("base64", btoa("a".repeat(21))), 413, "20 bytes"],
      [encoded("x-uuencode", "a"), 415, "Content-Transfer-Encoding"],
      [part("name=doc", "a".repeat(21)), 413, "20 bytes"],
    ])("%#: a part that cannot be read is refused", async (text, status, message) => {
      expect(await post(body(text))).toMatchObject({
        status,
        json: [expect.stringContaining(message)],
      });
    });
  });
});
