import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { run, temporaryProject } from "../testing/run.js";

const { write, folder } = temporaryProject();
const source = (fields: string, more = "") => `
  import { endpoint, json, ok, path, post } from "endpoints-ts";
  import * as s from "endpoints-ts/schema";
  export const api = { add: endpoint(post(path("books"), json(s.object({ ${fields} }))), ok()) };
  ${more}`;
const shelf = write("shelf.ts", source("title: s.string()"));
const changed = write("next/shelf.ts", source("title: s.string(), year: s.int()"));

test.each(["3.0", "3.1", "3.2"])(
  "writes %s as JSON or YAML, by the file's name",
  async (version) => {
    const [json, yaml] = [join(folder, "out/a.json"), join(folder, "out/a.yml")];
    for (const file of [json, yaml]) {
      expect(await run("openapi", shelf, "--out", file, "--openapi", version)).toEqual({
        code: 0,
        out: `Wrote ${file}.`,
        err: "",
      });
    }
    const document = JSON.parse(readFileSync(json, "utf8"));
    expect(document).toMatchObject({ info: { title: "shelf" }, paths: { "/books": { post: {} } } });
    expect(document.openapi.slice(0, 3)).toBe(version);
    expect(readFileSync(yaml, "utf8")).toMatch(/^openapi: /);
    expect(parse(readFileSync(yaml, "utf8"))).toEqual(document);
  },
);

test("flags win over the module's openApiOptions", async () => {
  const options =
    'export const openApiOptions = { openapi: "3.0", info: { title: "Shelf", version: "1" } };';
  const { out } = await run(
    "openapi",
    write("titled.ts", source("", options)),
    "--api-version",
    "2",
    "--server",
    "/v2",
  );
  expect(JSON.parse(out)).toMatchObject({
    openapi: "3.0.3",
    info: { title: "Shelf", version: "2" },
    servers: [{ url: "/v2" }],
  });
});

test("--check fails on a missing or stale file, writes nothing, and ignores formatting", async () => {
  const file = join(folder, "checked.json");
  expect(await run("openapi", shelf, "-o", file, "--check")).toMatchObject({
    code: 1,
    out: expect.stringContaining("does not exist"),
  });
  const saved = `\ufeff${JSON.stringify(JSON.parse((await run("openapi", shelf)).out))}\r\n`;
  write("checked.json", saved);
  expect(await run("openapi", shelf, "-o", file, "--check")).toMatchObject({ code: 0 });
  const stale = await run("openapi", changed, "-o", file, "--check", "--json");
  expect(stale.code).toBe(1);
  expect(JSON.parse(stale.out)).toMatchObject({
    stale: true,
    reason: expect.stringMatching(/schema\/properties\/year$/),
  });
  expect(readFileSync(file, "utf8")).toBe(saved);
});

test.each([
  [["--check"], "--check needs --out"],
  [["--openapi", "2.0"], '--openapi must be one of 3.0, 3.1, 3.2, not "2.0".'],
  [["--out", shelf], "would write a document over the module"],
  [["--out", folder], "it is a directory"],
])("bad options are refused (%#)", async (flags, message) => {
  expect(await run("openapi", shelf, ...flags)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  });
});

test("diff takes a module on either side, and sees no change from its document of any version", async () => {
  const file = join(folder, "released.yaml");
  await run("openapi", shelf, "-o", file, "--openapi", "3.0");
  expect(await run("diff", file, shelf)).toMatchObject({ code: 0, out: "No changes." });
  expect(await run("diff", shelf, changed)).toMatchObject({
    code: 1,
    out: "POST /books\n  breaking  request body.year: added, and required\n\n1 change, 1 breaking.",
  });
});
