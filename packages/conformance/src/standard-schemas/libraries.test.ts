import { type } from "arktype";
import { endpoint, get, json, multipart, ok, path, post } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import type * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { arbitraryOf, assertLaws, mockService } from "endpoints-ts/testkit";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { failureOf } from "../harness/index.js";

type ObjectSchema = s.StandardSchema<object, object>;

/** The same three schemas in each library's words. */
const libraries: Record<string, Record<"Row" | "Filter" | "Upload", ObjectSchema>> = {
  "zod 4": {
    Row: z.object({
      title: z.string().min(3).describe("What it is called"),
      at: z.date(),
      big: z.bigint(),
      seen: z.array(z.union([z.date(), z.boolean()])),
    }),
    Filter: z.object({ since: z.date().optional(), page: z.int().min(1).default(1) }),
    Upload: z.object({ cover: z.file() }),
  },
  "zod/mini": {
    Row: mini.object({
      title: mini.string().check(mini.minLength(3), mini.describe("What it is called")),
      at: mini.date(),
      big: mini.bigint(),
      seen: mini.array(mini.union([mini.date(), mini.boolean()])),
    }),
    Filter: mini.object({
      since: mini.optional(mini.date()),
      page: mini._default(mini.int().check(mini.gte(1)), 1),
    }),
    Upload: mini.object({ cover: mini.file() }),
  },
  "zod 3": {
    Row: z3.object({
      title: z3.string().min(3).describe("What it is called"),
      at: z3.date(),
      big: z3.bigint(),
      seen: z3.array(z3.union([z3.date(), z3.boolean()])),
    }),
    Filter: z3.object({ since: z3.date().optional(), page: z3.number().int().min(1).default(1) }),
    Upload: z3.object({ cover: z3.instanceof(File) }),
  },
  valibot: {
    Row: v.object({
      title: v.pipe(v.string(), v.minLength(3), v.description("What it is called")),
      at: v.date(),
      big: v.bigint(),
      seen: v.array(v.union([v.date(), v.boolean()])),
    }),
    Filter: v.object({
      since: v.optional(v.date()),
      page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
    }),
    Upload: v.object({ cover: v.file() }),
  },
  ArkType: {
    Row: type({
      title: type("string >= 3").describe("What it is called"),
      at: "Date",
      big: "bigint",
      seen: "(Date | boolean)[]",
    }),
    Filter: type({ "since?": "Date", page: "number.integer >= 1 = 1" }),
    Upload: type({ cover: "File" }),
  },
};

const at = new Date("2031-01-09T10:00:00.012Z");
const row = { title: "Leak", at, big: 2n ** 70n, seen: [at, true] };
const dateTime = { type: "string", format: "date-time" };

describe.each(Object.entries(libraries))("%s", (library, { Row, Filter, Upload }) => {
  const api = {
    echo: endpoint(post(path("rows"), json(Row)), ok(json(Row))),
    list: endpoint(get(path("rows").query(Filter)), ok(json(Filter))),
    upload: endpoint(post(path("covers"), multipart(Upload)), ok(json(z.string()))),
  };
  const fetch = inProcessFetch(
    implement(api, {
      echo: (given) => ({ ...given, hash: "x" }),
      list: (filter) => filter,
      upload: (fields) => (fields as { cover: File }).cover.text(),
    }),
  );
  const baseUrl = "http://in-process";
  const client = createClient(api, { baseUrl, fetch });
  const postRow = (body: object) =>
    fetch(`${baseUrl}/rows`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  test("Dates, bigints and files travel, and an undescribed field does not", async () => {
    expect(await client.echo(row)).toEqual(row);
    const sent = { ...row, big: `${row.big}` };
    expect(await (await postRow(sent)).text()).not.toContain("hash");
    expect(await client.upload({ cover: new File(["front"], "c.txt") })).toBe("front");
  });

  test("an object is a query, with its defaults", async () => {
    expect(await client.list()).toEqual({ page: 1 });
    expect(await client.list({ since: at, page: 2 })).toEqual({ since: at, page: 2 });
  });

  test("both sides refuse what the schema refuses, with its path", async () => {
    const { issues } = await failureOf(client.echo({ ...row, title: "L" }));
    expect(issues).toMatchObject([{ path: ["title"] }]);
    const response = await postRow({ ...row, big: "7", at: "soon" });
    expect([response.status, await response.json()]).toEqual([
      400,
      [expect.stringMatching(/\bat\b.*date/i)],
    ]);
  });

  test("the document has its types, checks and descriptions", () => {
    const { paths } = openApi(api, {
      info: { title: "T", version: "1" },
      onWarning: expect.unreachable,
    });
    // ArkType's JSON Schema of an input leaves defaults out.
    const fallback = library !== "ArkType" && { default: 1 };
    const properties = {
      title: { type: "string", minLength: 3, description: "What it is called" },
      at: dateTime,
      big: { type: "string", format: "bigint" },
      seen: { items: { anyOf: expect.arrayContaining([expect.objectContaining(dateTime)]) } },
    };
    expect(paths?.["/rows"]?.post?.requestBody).toMatchObject({
      content: { "application/json": { schema: { properties } } },
    });
    expect(paths?.["/rows"]?.get?.parameters).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ name: "since", schema: dateTime }),
        expect.objectContaining({
          name: "page",
          schema: expect.objectContaining({ type: "integer", minimum: 1, ...fallback }),
        }),
      ]),
    );
  });

  test("the mock, the arbitraries and the laws make its values", async () => {
    const mock = createClient(api, { baseUrl, fetch: inProcessFetch(mockService(api)) });
    expect(await mock.echo(row)).toMatchObject({ at: expect.any(Date), big: expect.any(BigInt) });
    for (const value of fc.sample(arbitraryOf(Row), { seed: 14, numRuns: 30 }))
      expect(Object(Row["~standard"].validate(value)).issues).toBeUndefined();
    await assertLaws(api, { runs: 15 });
  });
});
