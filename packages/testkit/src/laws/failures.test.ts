import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import { checkLaws } from "../index.js";

const book = e.get(e.path("shelves", { shelf: s.string() }, "books", { id: s.int() }));
const days = e.conflict(e.json(s.int({ minimum: 0, maximum: 99 })));

test("named segments arrive, and so do failures that share a status, a body or a range", async () => {
  const failures = {
    lent: days,
    overdue: days,
    missing: e.notFound(),
    down: e.response("5XX", e.text()).addHeaders({ "retry-after": s.int() }),
  };
  const api = e.endpoint(book, e.oneOf(e.ok(e.text()), days), { failures });
  expect(await checkLaws(api, { runs: 20 })).toEqual([]);
});

test("a failure whose value arrives as another is a violation", async () => {
  const lossy = s.xmap(
    s.int({ minimum: 0, maximum: 99 }),
    (n) => n,
    (n) => n - (n % 2),
  );
  const api = { show: e.endpoint(book, e.ok(), { failures: { lent: e.conflict(e.json(lossy)) } }) };
  expect(await checkLaws(api, { runs: 20 })).toMatchObject([
    {
      name: "show",
      part: "response",
      example: { name: "lent" },
      message: expect.stringContaining("at .value"),
    },
  ]);
});
