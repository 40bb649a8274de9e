import { expect, test } from "vitest";
import { temporaryProject } from "../testing/run.js";
import { findings, serve } from "../testing/serve.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import { z } from "zod";
const Issue = z.object({ title: z.string().min(3), at: z.date(), tags: z.set(z.string()) });
export const api = {
  list: e.endpoint(e.get(e.path("issues").query(z.object({ since: z.date() }))), e.ok(e.json(z.array(Issue)))),
};`,
);

const issue = { title: "Leak", at: "2031-01-09T10:00:00Z", tags: ["a"] };

test.each<[object, string[]]>([
  [{}, []],
  [{ title: "L" }, ["body"]],
  [{ at: 1_925_719_200 }, ["body"]],
  [{ tags: ["a", "a"] }, ["body"]],
])("a zod API is verified: a row with %j breaks %j", async (change, rules) => {
  const url = await serve((target) => {
    const since = new URL(target, "http://localhost").searchParams.get("since") ?? "";
    return /^\d{4}-.*Z$/.test(since) ? [200, [{ ...issue, ...change }]] : [400, ["no since"]];
  });
  expect(await findings(module, url)).toMatchObject(rules.map((rule) => ({ rule })));
});
