import { endpoint, get, noContent, path, remainingSegments, segment } from "@endpoints-ts/core";
import fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { implement } from "../implement.js";
import { routesOf } from "../service.js";
import { Router } from "./router.js";

fc.configureGlobal(process.env.MODE === "fuzz" ? { numRuns: 100_000 } : { seed: 1, numRuns: 1000 });

const x = (options?: object) => segment("x", t.string, options);
const y = segment("y", t.string);

/** From the most specific to the least, each with a pattern that says the same another way. */
const table = [
  [path("a", "b"), /^\/a\/b$/],
  [path("a", x({ prefix: "id-" })), /^\/a\/id-([^/]+)$/],
  [path("a", x({ suffix: ".json" })), /^\/a\/([^/]+)\.json$/],
  [path("a", x()), /^\/a\/([^/]+)$/],
  [path("a", x(), "b"), /^\/a\/([^/]+)\/b$/],
  [path("b", "a", remainingSegments()), /^\/b\/a\/(.*)$/],
  [path(x(), "b", y), /^\/([^/]+)\/b\/([^/]+)$/],
  [path(), /^\/$/],
] as const;

const api = Object.fromEntries(
  table.map(([url], at) => [at, endpoint(get(url as never), noContent())]),
);
const handlers = Object.fromEntries(table.map((_, at) => [at, () => {}]));
const router = new Router(routesOf(implement(api, handlers as never)));

const pathsOf = (...pieces: string[]) =>
  fc
    .array(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 2 }), { maxLength: 4 })
    .map((segments) => `/${segments.join("/")}`);

test("a path finds the most specific route that matches, with its values decoded once", () => {
  fc.assert(
    fc.property(pathsOf("a", "b", "id-", ".json", "%2F", "%2561", "%C3%A9", "__proto__"), (raw) => {
      const at = table.findIndex(([, pattern]) => pattern.test(raw));
      const values = table[at]?.[1].exec(raw)?.slice(1);
      const match = router.find("GET", raw);
      expect(Number(match?.route.operation.name ?? -1)).toBe(at);
      expect(match?.segments).toEqual(at === 5 ? values : values?.map(decodeURIComponent));
    }),
  );
});

test("a malformed escape never throws, and never reaches a handler as a value", () => {
  fc.assert(
    fc.property(pathsOf("a", "b", "%", "%E9", "%zz", "\ud800", "id-", ".json"), (raw) => {
      const segments = router.find("GET", raw)?.segments;
      if (segments) expect(segments.includes(undefined)).toBe(raw.includes("%"));
    }),
  );
});
