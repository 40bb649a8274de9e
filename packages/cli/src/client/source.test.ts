import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { api as fixture } from "../../../conformance/src/wire/fixture/api.js";
import { api as conduit } from "../../../examples/src/conduit/api/index.js";
import { chat, api as everyKind } from "../testing/every-kind.js";
import { api as paged } from "../testing/paged-api.js";
import { packageFolder, run, temporaryProject } from "../testing/run.js";
import { api as zodApi } from "../testing/zod-api.js";
import { clientSource } from "./source.js";

const { write, folder } = temporaryProject();

const TEXT =
  // biome-ignore lint/suspicious/noTemplateCurlyInString: text that must stay text
  "*/ throw 1; /* `${x}` \u2028throw 2;\u2029 \\ \" ' </script>\n@deprecated @ts-nocheck #__NO_SIDE_EFFECTS__";
const NAMES = [
  "delete",
  "then",
  "connect",
  "Promise",
  "a-b",
  "a_b",
  "aB",
  "1st",
  "$",
  "options",
  "__proto__",
  TEXT,
];

const schemaOf = (name: string) => ({
  type: "object",
  title: TEXT,
  description: `${TEXT} of ${name}`,
  properties: Object.fromEntries(
    NAMES.map((key) => [key, { description: TEXT, enum: [TEXT, "a|b", "{<"], default: TEXT }]),
  ),
});
const SCHEMAS = ["Promise", "Connection", "Date", "a-b", "a_b", "class", "1"];

/** A document with awkward text wherever text can go, and names that clash with all in sight. */
const awkward = {
  openapi: "3.1.0",
  components: {
    schemas: Object.fromEntries(SCHEMAS.map((name) => [name, schemaOf(name)])),
    securitySchemes: { "a-b": { type: "apiKey", in: "query", name: TEXT } },
  },
  security: [{ "a-b": [] }],
  paths: Object.fromEntries(
    NAMES.map((operationId, index) => {
      const schema = { $ref: `#/components/schemas/${SCHEMAS[index % SCHEMAS.length]}` };
      const inPath = ["connection", "class", "options"].map((name) => ({
        name,
        in: "path",
        required: true,
        description: TEXT,
        schema: { type: "string" },
      }));
      const get = {
        operationId,
        summary: TEXT,
        description: `More. ${TEXT}`,
        externalDocs: { url: `http://127.0.0.1/${TEXT}` },
        parameters: [...inPath, { name: TEXT, in: "query", schema: { type: "string" } }],
        responses: { 200: { description: TEXT, content: { "application/json": { schema } } } },
      };
      return [`/${index}/*/{connection}/{class}/{options}`, { get }];
    }),
  ),
};

const document = write("awkward.json", JSON.stringify(awkward));

test("a document's text stays text, and each of its names gets one of its own", async () => {
  const out = join(folder, "awkward.ts");
  expect(await run("client", document, "--out", out)).toMatchObject({ code: 0 });
  const { connect, ...functions } = await import(out);
  expect(Object.keys(functions)).toHaveLength(
    [...NAMES, "attempt", "ClientError", "tolerant"].length,
  );
  const urls: string[] = [];
  const fetch = async (url: string) => Response.json({ "1st": urls.push(url) && "a|b" });
  const connection = connect({ baseUrl: "", fetch });
  const value = await functions.deleteCall(
    connection,
    { connection: "a", class: "b", options: "c" },
    { [TEXT]: "d" },
  );
  expect(urls).toEqual([`/0/*/a/b/c?${encodeURIComponent(TEXT)}=d`]);
  expect(value["1st"]).toBe("a|b");

  const { out: source } = await run("client", document);
  expect(source).not.toMatch(/[\u2028\u2029]/);
  const comments = source.split("\n").filter((line) => /^\s*(\/\*\*|\*)/.test(line));
  expect(comments.filter((line) => /(?<!\\)@(deprecated|ts-)|#__/.test(line))).toEqual([]);
});

const USE = `
import * as fixture from "./fixture.js";
import * as kinds from "./every-kind.js";
import * as paged from "./paged.js";

const connection = fixture.connect({ baseUrl: "/", credentials: { token: () => "t" } });
// @ts-expect-error: no scheme has this name
fixture.connect({ baseUrl: "/", credentials: { other: "t" } });

export async function use(input: Omit<fixture.ItemInput, "stock">): Promise<unknown[]> {
  const [item, { location }] = await fixture.itemsAdd(connection, input);
  const stock: number = item.stock;
  // @ts-expect-error: an id is a bigint
  await fixture.itemsTitle(connection, 1);
  await fixture.itemsSearch(connection, { q: undefined }, { timeout: 1 });
  const answer = await fixture.status(connection, 1);
  const reason: string = answer.status === 418 ? answer.body.reason : "";
  for await (const event of await kinds.streamsNamedEvents(connection, [{ event: "count", data: 1 }])) {
    if (event.event === "note") event.data.at?.getTime();
  }
  const socket = await kinds.chat(connection, { "x-room": "a" });
  // @ts-expect-error: a client sends notes
  await socket.send(1);
  for await (const { at } of paged.cursorItems(connection)) at.getTime();
  for await (const { at } of paged.offsetItems(connection, {})) at.getTime();
  for await (const page of paged.numberedPages(connection, 1, 2)) page[0]?.at.getTime();
  const shown = await kinds.attempt(kinds.issuesShow(connection, { org: "a", id: 1 }));
  if (!shown.ok && shown.error.failure?.name === "denied") shown.error.failure.value.needs.trim();
  // @ts-expect-error: no failure has this name
  if (!shown.ok && shown.error.failure?.name === "gone") return [];
  return [location, stock, reason, item.addedAt.getTime()];
}
`;

test.each(["typescript", "typescript-5"])(
  "clients compile under the strictest %s",
  async (name) => {
    for (const [file, api] of Object.entries({
      fixture,
      conduit,
      paged,
      "from-zod": zodApi,
      "every-kind": { ...everyKind, chat },
    })) {
      write(`${file}.ts`, clientSource({ api, file, exports: {} }).source);
    }
    write("use.ts", USE);
    await run("client", document, "--out", join(folder, "awkward.ts"));
    await run(
      "client",
      join(packageFolder, "src/testing/zoo.yaml"),
      "--out",
      join(folder, "zoo.ts"),
    );
    const compiler = join(
      dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)),
      "bin/tsc",
    );
    const flags = [
      "exactOptionalPropertyTypes",
      "noUnusedLocals",
      "noUnusedParameters",
      "erasableSyntaxOnly",
    ];
    const args = [
      compiler,
      "-p",
      folder,
      "--pretty",
      "false",
      "--listFiles",
      ...flags.map((flag) => `--${flag}`),
    ];
    const output = await new Promise<string>((resolve) =>
      execFile(process.execPath, args, { cwd: folder }, (_, out) => resolve(out)),
    );
    expect(output).toMatch(/\/awkward\.ts$.*\/zoo\.ts$/ms);
    // The library is read from its sources here, which users' flags do not apply to.
    expect(output.split("\n").filter((line) => /^(?!\.\.).*error TS/.test(line))).toEqual([]);
  },
  180_000,
);
