import { describe, expect, test } from "vitest";
import { run, temporaryProject } from "../testing/run.js";
import { readDocument } from "./read.js";
import { lookUp } from "./references.js";

const { write, folder } = temporaryProject();
const data = { openapi: "3.1.0", info: { title: "Café 😀", version: "2031-01-09" }, paths: {} };
const texts = {
  json: JSON.stringify(data, null, 2),
  yaml: "openapi: 3.1.0\ninfo:\n  title: Café 😀\n  version: 2031-01-09\npaths: {}\n",
};
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const read = async (name: string, content: string | Uint8Array) =>
  (await readDocument(write(name, content))).value;

describe.each(Object.entries(texts))("%s", (extension, text) => {
  test.each([
    ["UTF-8", text],
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE without a mark", utf16(text)],
    ["UTF-16BE without a mark", utf16(text).swap16()],
  ])("is read with %s", async (_, content) => {
    expect(await read(`api.${extension}`, content)).toEqual(data);
  });

  test("is read whatever the file is called", async () => {
    expect(await read(extension === "json" ? "api.yaml" : "api.json", text)).toEqual(data);
  });
});

test("anchors and merge keys are expanded, however often they are used", async () => {
  const uses = Array.from({ length: 500 }, (_, index) => `  k${index}: { <<: *base, b: 2 }`);
  const document = await read(
    "a.yaml",
    `openapi: 3.0\nx-a: &base { a: 1 }\nx-b:\n${uses.join("\n")}`,
  );
  expect(document).toMatchObject({ "x-b": { k0: { a: 1, b: 2 }, k499: { a: 1, b: 2 } } });
});

const bomb = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);

test.each([
  [
    "a.json",
    '{\n  "openapi": "3.1.0",\n  "a": nope\n}',
    "a.json:3:8: invalid JSON: invalid symbol",
  ],
  ["a.json", '{\r\n  "openapi": "3.1.0",\r\n}', "a.json:3:1: invalid JSON: property name expected"],
  ["a.json", '{"paths": {"/a": {},\n "/a": {}}}', 'a.json:2:2: the key "/a" is repeated'],
  ["a.yaml", "openapi: 3.1.0\ninfo:\n  title: a: b\n", "a.yaml:3:10: invalid YAML"],
  ["a.yaml", "openapi: 3.1.0\na: 1\na: 2\n", "a.yaml:3:1: invalid YAML: Map keys must be unique"],
  ["a.yaml", "openapi: 3.1.0\na: *b\n", "a.yaml:2:4: invalid YAML: no anchor &b"],
  ["a.yaml", "openapi: 3.1.0\na: &a\n  b: *a\n", "a.yaml:3:6: *a is inside its own anchor"],
  ["a.yaml", `a0: &a0 [x]\n${bomb.join("\n")}`, "Excessive alias count"],
  ["a.yaml", "openapi: 3.1.0\n---\na: 1\n", "a.yaml:2:1: a second YAML document"],
  [
    "a.yaml",
    Buffer.from("openapi: 3.1.0\na: café\n", "latin1"),
    "a.yaml:2:7: these bytes are not UTF-8",
  ],
  ["a.yaml", "```yaml\nopenapi: 3.1.0\n```", "a.yaml:1:1: remove the Markdown fence"],
  ["a.yaml", "openapi:\u00a03.1.0\na: 1", "a.yaml:1:9: invalid YAML: this is a no-break space"],
  ["a.yaml", "swagger: '1.2'", "is Swagger 1.2"],
  ["a.yaml", "openapi: 4.0.0", "is OpenAPI 4.0.0"],
  ["a.yaml", "name: other", 'has no "openapi" field'],
  ["a.yaml", "openapi: 3.1.0\npaths: []", "at #/paths: expected an object"],
  ["a.yaml", "<!doctype html>", "is HTML or XML"],
  ["a.yaml", "\n", "is empty"],
])("%s is refused with its cause (%#)", async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(message);
});

test.each([
  ["http://127.0.0.1:1/openapi.json", "nothing is ever fetched"],
  [`${folder}/missing.yaml`, "there is no such file"],
  [folder, "it is a directory"],
])("a name that is no file is refused (%#)", async (file, message) => {
  await expect(readDocument(file)).rejects.toThrow(message);
});

test.each([
  ["http://127.0.0.1:1/item.yaml#/a", "nothing is ever fetched"],
  ["//127.0.0.1/item.yaml", "nothing is ever fetched"],
  ["./item.yaml", "item.yaml: there is no such file"],
  [".", "it is not a file"],
  ["#/nowhere", "names nothing in the document"],
  ["#/paths/~1a", "leads only to itself"],
])("the reference %s is refused at its place", async ($ref, message) => {
  const file = write("refs.json", JSON.stringify({ ...data, paths: { "/a": { $ref } } }));
  const { code, err } = await run("diff", file, file);
  expect(code).toBe(2);
  expect(err).toContain("at #/paths/~1a");
  expect(err).toContain(message);
});

test("a pointer is unescaped, and never reaches an inherited member", async () => {
  const root = await readDocument(
    write("p.json", JSON.stringify({ ...data, "a/b ~": { "5%": 1 }, "caf\u00e9": 2 })),
  );
  expect(lookUp(root, "#/a~1b%20~0/5%").value).toBe(1);
  expect(lookUp(root, "#/cafe\u0301").value).toBe(2);
  expect(lookUp(root, "#/info/constructor").exists).toBe(false);
});
