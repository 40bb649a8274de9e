import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import * as z from "zod";
import { temporaryProject } from "../testing/run.js";
import { type Call, generated } from "../testing/twins.js";
import { api, schemas } from "../testing/zod-api.js";
import { clientSource } from "./source.js";

const project = temporaryProject();
const reading = (schema: s.AnySchema) => ({
  read: e.endpoint(e.get(e.path("read")), e.ok(e.json(schema))),
});
const warningsOf = (api: e.Api) => clientSource({ api, file: "api.ts", exports: {} }).warnings;

test("schemas without logic give no warning, and keep their names and descriptions", () => {
  const { source, warnings } = clientSource({ api, file: "api.ts", exports: schemas });
  expect(warnings).toEqual([]);
  expect(source).toContain("/** Something to do */\nexport interface Issue {\n  id: number;");
  expect(source).toContain('  /** One line */\n  title: string;\n  state: "open" | "closed";');
  expect(source).toContain("  author?: User | null | undefined;");
  expect(source).toContain("export interface Tree {\n  name: string;\n  children: Tree[];\n}");
  expect(source).toContain("  row: [string, ...number[]];");
});

const CHECK = "a refinement is left to the server";
const TRANSFORM = "a transform appears as its wire type";
const cents = z.codec(z.int(), z.number(), { decode: (n) => n / 100, encode: (n) => n * 100 });

test.each([
  ["refine", z.int().refine((n) => n % 2 === 0), CHECK],
  ["url", z.url(), CHECK],
  ["a pattern with flags", z.string().regex(/a/i), CHECK],
  ["a second pattern", z.email().endsWith(".org"), CHECK],
  ["a limit on a Date", z.date().min(new Date(0)), CHECK],
  ["custom", z.custom((value) => value === 1), CHECK],
  ["transform", z.string().transform((text) => text.length), TRANSFORM],
  ["preprocess", z.preprocess(String, z.string()), TRANSFORM],
  ["trim", z.string().trim(), TRANSFORM],
  ["catch", z.int().catch(0), TRANSFORM],
  ["twoWay", s.twoWay(cents), TRANSFORM],
])("%s gets a warning", (_, field, warning) => {
  expect(warningsOf(reading(s.object({ field })))).toEqual([`read response.field: ${warning}`]);
});

test("so does the logic around an object schema that stands for a query, and in its fields", () => {
  const Range = z.object({ from: z.int(), to: z.int().refine(Boolean) }).refine(Boolean);
  const list = e.endpoint(e.get(e.path("list").query(Range)), e.noContent());
  expect(warningsOf({ list })).toEqual([`list query to: ${CHECK}`, `list request: ${CHECK}`]);
});

test("a limit that holds only after a transform refuses nothing", async () => {
  const { exports } = await generated(project, reading(z.string().trim().max(1)));
  const connection = exports.connect({ baseUrl: "/", fetch: async () => Response.json(" a ") });
  expect(await (exports.read as Call)(connection)).toBe(" a ");
});

test("a message names a format, and not its pattern", async () => {
  const { exports } = await generated(project, reading(z.email()));
  const connection = exports.connect({ baseUrl: "/", fetch: async () => Response.json("ada") });
  await expect((exports.read as Call)(connection)).rejects.toMatchObject({
    messages: ['body: expected a valid email, got "ada"'],
  });
});
