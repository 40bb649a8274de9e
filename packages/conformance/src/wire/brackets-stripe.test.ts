import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { checkLaws } from "endpoints-ts/testkit";
import Stripe from "stripe";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { duringSuite, hosts, pairs } from "../harness/index.js";

const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);
const FORM = { "content-type": "application/x-www-form-urlencoded" };

const unset = z.literal("");
const Subscription = z.object({
  customer: z.string(),
  items: z.array(z.object({ price: z.string(), quantity: z.int().optional() })),
  metadata: z.union([z.record(z.string(), z.string()), unset]).optional(),
  default_tax_rates: z.union([z.array(z.string()), unset]).optional(),
  trial_end: z.union([z.literal("now"), z.int()]).optional(),
  automatic_tax: z.object({ enabled: z.boolean() }).optional(),
});
const Listing = z.object({
  created: z.union([z.object({ gte: z.int(), lt: z.int().optional() }), z.int()]),
  expand: z.array(z.string()).optional(),
});
const shop = {
  create: e.endpoint(
    e.post(e.path("v1/subscriptions"), e.form(s.bracketed(Subscription))),
    e.ok(e.json(s.object({}))),
  ),
  list: e.endpoint(
    e.get(e.path("v1/subscriptions").query(s.bracketed(Listing))),
    e.ok(e.json(s.object({}))),
  ),
};
const seeAndAnswer = (value: unknown) => see(value) ?? {};
const shopService = implement(shop, { create: seeAndAnswer, list: seeAndAnswer });
const subscription = {
  customer: "007",
  items: [{ price: "a b", quantity: 2 }, { price: "12" }],
  metadata: { order: "6735", 0: "" },
  default_tax_rates: "" as const,
  trial_end: 1900000000,
  automatic_tax: { enabled: false },
};
const listing = { created: { gte: 1, lt: 9 }, expand: ["data.customer"] };

describe.each(hosts)("the stripe package, calling $name", (host) => {
  const server = duringSuite(() => host.start(shopService));

  test("is understood", async () => {
    const { hostname, port } = new URL(server().url);
    const stripe = new Stripe("none", {
      host: hostname,
      port,
      protocol: "http",
      telemetry: false,
      maxNetworkRetries: 0,
    });
    await stripe.subscriptions.create(subscription);
    await stripe.subscriptions.list(listing);
    expect(seen.splice(0)).toEqual([subscription, listing]);
  });
});

describe.each(pairs)("a bracketed object schema from $name", (pair) => {
  const link = duringSuite(() => pair.start(shopService));

  test("arrives", async () => {
    const client = createClient(shop, link().options);
    await client.create(subscription);
    await client.list(listing);
    expect(seen.splice(0)).toEqual([subscription, listing]);
  });
});

test("the document says deepObject", () => {
  const { paths } = openApi(shop, { info: { title: "Shop", version: "1" } });
  const deep = { style: "deepObject", explode: true };
  const { get, post } = paths?.["/v1/subscriptions"] ?? {};
  expect(get?.parameters).toMatchObject([
    { name: "created", ...deep },
    { name: "expand", ...deep, schema: { type: "array" } },
  ]);
  expect(post?.requestBody).toHaveProperty(["content", FORM["content-type"], "encoding"], {
    items: deep,
    metadata: deep,
    default_tax_rates: deep,
    automatic_tax: deep,
  });
});

test("the laws hold", async () => {
  expect(await checkLaws(shop, { runs: 50 })).toEqual([]);
});
