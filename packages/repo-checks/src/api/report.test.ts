import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../files.js";
import { readApi } from "./declarations.js";
import { apiReport } from "./report.js";

test("the report holds the exports and what they reach, and nothing else", () => {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "index.d.ts": 'export { find, limit as max } from "./find.js";',
    "find.d.ts": `
      import type { Query } from "./query.js";
      /** A comment. */
      export declare function find(query: Query): string;
      export declare function find(id: number): string;
      export declare const limit: 10;
      export declare function unused(): void;`,
    "query.d.ts": `
      declare const brand: unique symbol;
      type Order = "up" | "down";
      export interface Query { order: Order; [brand]: true }
      declare module "host" { interface Context { query: Query } }`,
  });
  const report = apiReport(readApi(folder, new Map([["finder", join(folder, "index.d.ts")]])));
  rmSync(folder, { recursive: true });
  expect(report.split("\n").filter((line) => line && !line.startsWith("```"))).toEqual([
    "## finder",
    "function find(query: Query): string;",
    "function find(id: number): string;",
    "// limit is exported as max",
    "const limit: 10;",
    "## Additions to other modules",
    ...['module "host" {', "  interface Context {", "    query: Query;", "  }", "}"],
    "## Reached, but not exported",
    "const brand: unique symbol;",
    'type Order = "up" | "down";',
    ...["interface Query {", "  order: Order;", "  [brand]: true;", "}"],
  ]);
});
