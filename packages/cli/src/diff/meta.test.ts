import { expect, test } from "vitest";
import { run, temporaryProject } from "../testing/run.js";

const { write } = temporaryProject();
const version = (name: string, segment: string, role: string): string =>
  write(
    name,
    `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
export const api = e.endpoint(e.del(e.path("books", ${segment})), e.noContent(), { meta: { role: "${role}", tags: ["a"] } });`,
  );
const old = version("old.ts", 'e.segment("id", s.int())', "member");

test("naming a segment is no change", async () => {
  expect((await run("diff", old, version("named.ts", "{ book: s.int() }", "member"))).out).toBe(
    "No changes.",
  );
});

test("other meta is a warning", async () => {
  expect(await run("diff", old, version("admin.ts", "{ id: s.int() }", "admin"))).toMatchObject({
    code: 0,
    out: expect.stringContaining("warning   meta role: changed from 'member' to 'admin'"),
  });
});
