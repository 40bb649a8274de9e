import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const PRELUDE = `import * as t from "io-ts";
import * as s from "endpoints-ts/schema";
import { bearerAuth, endpoint, get, json, notFound, ok, path, post, segment, text } from "endpoints-ts";
import { guard, implement } from "endpoints-ts/server";
import { createClient } from "endpoints-ts/client";
const Book = t.type({ id: s.int(), title: t.string });
const book = path("books", segment("id", s.int()));
const api = { show: endpoint(get(book), ok(json(Book))), add: endpoint(post(book, json(Book)), ok()) };
const me = endpoint(get(path("me")), ok(text()), { auth: bearerAuth("token") });
const org = path("orgs", { org: s.string() });
const named = endpoint(get(path(org, { id: s.int() })), ok(), { failures: { missing: notFound() } });
const verifiers = { token: (token: string) => token };
const tenancy = guard(({ params }: { params: { org: string } }, next) => next({ tenant: params.org }));
const roles = guard((_: { tenant: string }, next) => next());
const client = createClient({ ...api, named }, { baseUrl: "/" });`;

const MISTAKES = [
  ["implement(api, { add: () => {} });", "Property 'show' is missing"],
  [
    "implement(api.show, (id) => ({ id, title: 1 }));",
    "'number' is not assignable to type 'string'",
  ],
  ["implement(api.show, async (id) => ({ id }));", "Property 'title' is missing"],
  ['implement({ me }, { me: () => "" });', 'MissingVerifier<"token">'],
  ['implement({ me }, { deadline: 1 }, { me: () => "" });', "Property 'verifiers' is missing"],
  ["client.show({ id: 1 });", "not assignable to parameter of type 'number'"],
  ["client.add(1);", "Expected 2-3 arguments, but got 1"],
  ['get("/books");', "'string' is not assignable to parameter of type 'PathOrUrl"],
  ["ok(Book);", "from type 'Entity<"],
  ["endpoint(get(book), json(Book));", `'"entity"' is not assignable to type '"response"'`],
  ["json({ id: t.number });", "'id' does not exist in type 'AnySchema'"],
  ["endpoint(book, ok());", "from type 'Request<"],
  [
    "export const shown: number = me;",
    'Endpoint<[], [body: string], Scheme<"token", string>, unknown>',
  ],
  ["client.named({ org: 'a' });", "Property 'id' is missing"],
  [
    "client.named({ org: 'a', di: 1 });",
    "'di' does not exist in type '{ id: number; org: string; }'",
  ],
  ["get(path(org, { org: s.int() }));", 'NamedTwice<"org">'],
  [
    "implement(named, (_, { fail }) => fail('gone'));",
    `'"gone"' is not assignable to parameter of type '"missing"'`,
  ],
  [
    "implement(me, { verifiers, guards: [tenancy] }, () => '');",
    "MissingFromContext<{ params: { org: string; }; }>",
  ],
  [
    "implement(named, { guards: [roles, tenancy] }, () => {});",
    "MissingFromContext<{ tenant: string; }>",
  ],
] as const;

let errors: string[];

beforeAll(() => {
  mkdirSync(fromHere("../../dist"), { recursive: true });
  const folder = mkdtempSync(fromHere("../../dist/mistakes-"));
  const config = { extends: fromHere("../../../../tsconfig.base.json"), files: ["mistakes.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(
    join(folder, "mistakes.ts"),
    [PRELUDE, ...MISTAKES.map(([code]) => code)].join("\n"),
  );
  const tsc = fromHere("../../../../node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  errors = stdout.split(/^(?=\S)/m);
}, 120_000);

test.each(MISTAKES.map(([code, words], at) => ({ code, words, at })))(
  "$code says $words, briefly",
  ({ words, at }) => {
    const line = PRELUDE.split("\n").length + at + 1;
    const own = errors.filter((error) => error.startsWith(`mistakes.ts(${line},`));
    expect(own).toEqual([expect.stringContaining(words)]);
    expect(own.join("").trimEnd().split("\n").length).toBeLessThanOrEqual(3);
  },
);
