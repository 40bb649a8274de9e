import { endpoint, json, ok, path, post } from "endpoints-ts";
import { openApi } from "endpoints-ts/openapi";
import { fastifyDocs } from "endpoints-ts/openapi/docs";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { z } from "zod";
import { visitor } from "./visit.js";

const Row = z.object({
  id: z.int32(),
  count: z.int(),
  day: z.iso.date(),
  at: z.iso.datetime(),
  email: z.email(),
});
const api = { add: endpoint(post(path("rows"), json(Row)), ok(), { summary: "Add a row" }) };
const document = openApi(api, { info: { title: "Rows", version: "1" } });

const visit = visitor(async () => {
  const app = Fastify();
  await app.register(fastifyDocs(document), { prefix: "/docs" });
  return app;
});

test("the docs page makes no sample from the bounds and patterns that zod adds", async () => {
  const page = await visit("/docs");
  await page.getByText("Add a row", { exact: true }).click();
  const sample = await page.locator(".body-param__example").textContent();
  const thisCentury = expect.stringMatching(/^20\d\d-/);
  expect(JSON.parse(sample ?? "")).toEqual({
    id: 0,
    count: 0,
    day: thisCentury,
    at: thisCentury,
    email: "user@example.com",
  });
});
