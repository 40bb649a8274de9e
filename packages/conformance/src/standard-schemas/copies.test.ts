import { openApi } from "endpoints-ts/openapi";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { expect, test, vi } from "vitest";
import { z } from "zod";

// As under pnpm, where a package of descriptions lacks the server's optional peers.
vi.resetModules();
const e = await import("endpoints-ts");
const s = await import("endpoints-ts/schema");

const Nest: z.ZodType = z.lazy(() => z.array(Nest));
const Note = s.object({ title: z.string().min(3), at: s.dateTime(), nest: s.optional(Nest) });
const filter = z.object({ page: z.int().min(1).optional() });
const api = {
  add: e.endpoint(e.post(e.path("notes").query(filter), e.json(Note)), e.noContent()),
  feed: e.endpoint(e.post(e.path("feed"), e.jsonLines(Note)), e.noContent()),
};
const fetch = inProcessFetch(
  implement(api, {
    add: () => {},
    feed: async (notes) => {
      for await (const _ of notes);
    },
  }),
);

const note = { title: "Leak", at: "2031-01-09T10:00:00Z" };

test.each([
  ["/notes", {}, 204],
  ["/notes?page=0", {}, 400],
  ["/notes", { title: "L" }, 400],
  ["/notes", { at: "soon" }, 400],
  ["/notes", { nest: JSON.parse("[".repeat(300) + "]".repeat(300)) }, 400],
  ["/feed", {}, 204],
  ["/feed", { title: "L" }, 400],
])("another copy's description is checked: %s (%#)", async (target, change, status) => {
  const headers = {
    "content-type": target === "/feed" ? "application/x-ndjson" : "application/json",
  };
  const body = `${JSON.stringify({ ...note, ...change })}\n`;
  const response = await fetch(`http://in-process${target}`, { method: "POST", headers, body });
  expect(response.status).toBe(status);
});

test("another copy's description is documented, and refused if it cannot travel", () => {
  const { paths } = openApi(api, { info: { title: "T", version: "1" } });
  expect(JSON.stringify(paths?.["/notes"])).toContain('"minLength":3');
  const symbol = e.endpoint(e.post(e.path(), e.json(z.object({ a: z.symbol() }))), e.ok());
  expect(() => implement(symbol, () => {})).toThrow("a symbol");
});
