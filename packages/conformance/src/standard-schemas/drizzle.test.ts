import { PGlite } from "@electric-sql/pglite";
import { gte, sql } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import * as sqlite from "drizzle-orm/sqlite-core";
import { createInsertSchema, createSelectSchema, createUpdateSchema } from "drizzle-zod";
import { created, endpoint, get, json, ok, patch, path, post } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import { implement } from "endpoints-ts/server";
import { assertLaws } from "endpoints-ts/testkit";
import { afterAll, beforeAll, describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { duringSuite, failureOf, pairs } from "../harness/index.js";

const state = pg.pgEnum("state", ["open", "paid"]);
const orders = pg.pgTable("orders", {
  id: pg.integer().primaryKey().generatedAlwaysAsIdentity(),
  key: pg.uuid().notNull().defaultRandom(),
  title: pg.varchar({ length: 8 }).notNull(),
  state: state().notNull().default("open"),
  cents: pg.bigint({ mode: "bigint" }).notNull(),
  price: pg.numeric(),
  weight: pg.real(),
  gift: pg.boolean().notNull().default(false),
  tags: pg.text().array(),
  extra: pg.jsonb(),
  place: pg.point(),
  day: pg.date(),
  placed: pg.timestamp({ withTimezone: true }).notNull(),
  shipped: pg.timestamp(),
  card: pg.text().notNull().default("4111"),
});

const Order = createSelectSchema(orders).omit({ card: true });
const Draft = createInsertSchema(orders).omit({ card: true });
const Change = createUpdateSchema(orders).pick({ shipped: true, state: true });
const api = {
  add: endpoint(post(path("orders"), json(Draft)), created(json(Order))),
  list: endpoint(get(path("orders").query(Order.pick({ placed: true }))), ok(json(z.array(Order)))),
  change: endpoint(patch(path("orders", { id: Order.shape.id }), json(Change)), ok(json(Order))),
};

const postgres = new PGlite();
const database = drizzle(postgres);
beforeAll(async () => {
  await postgres.exec(`create type state as enum ('open', 'paid');
    create table orders (id integer primary key generated always as identity,
      key uuid not null default gen_random_uuid(), title varchar(8) not null,
      state state not null default 'open', cents bigint not null, price numeric, weight real,
      gift boolean not null default false, tags text[], extra jsonb, place point, day date,
      placed timestamptz not null, shipped timestamp, card text not null default '4111')`);
}, 120_000);
afterAll(() => postgres.close());

const only = <Row>([row]: Row[]): Row => row ?? expect.unreachable();
const service = implement(api, {
  add: (draft) => database.insert(orders).values(draft).returning().then(only),
  list: ({ placed }) => database.select().from(orders).where(gte(orders.placed, placed)),
  change: ({ id }, change) =>
    database.update(orders).set(change).where(sql`id = ${id}`).returning().then(only),
});

const placed = new Date("2031-01-09T10:00:00.012Z");
const draft = {
  title: "Tea",
  cents: 2n ** 62n + 1n,
  price: "1.10",
  weight: 0.5,
  tags: ["a", "é"],
  extra: { lines: [1, null, { at: "2031-01-09T10:00:00Z" }] },
  place: [1.5, -2] as [number, number],
  day: "2031-01-09",
  placed,
};

describe.each(pairs)("a PostgreSQL table over $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("a row is stored, changed and listed, without the column that was left out", async () => {
    await database.delete(orders);
    const added = await client().add(draft);
    const { id, key } = added;
    expect(added).toStrictEqual({ ...draft, id, key, state: "open", gift: false, shipped: null });
    expectTypeOf(added.shipped).toEqualTypeOf<Date | null>();

    const changed = await client().change({ id }, { shipped: placed });
    expect(changed).toStrictEqual({ ...added, shipped: placed });
    expect(await client().list({ placed })).toStrictEqual([changed]);
    expect(await client().list({ placed: new Date(+placed + 1) })).toEqual([]);
  });

  test("the columns' limits hold", async () => {
    const { issues } = await failureOf(
      client().add({ ...draft, title: "Lapsang tea", cents: 2n ** 63n }),
    );
    expect(issues.map(({ path }) => path)).toEqual([["title"], ["cents"]]);
  });
});

test("the document has each column's type, and no warning", () => {
  const info = { title: "Orders", version: "1" };
  const { paths } = openApi(api, { info, onWarning: expect.unreachable });
  const dateTime = { type: "string", format: "date-time" };
  const properties = {
    title: { type: "string", maxLength: 8 },
    state: { enum: ["open", "paid"] },
    cents: { type: "string", format: "bigint" },
    placed: dateTime,
    shipped: { anyOf: [dateTime, { type: "null" }] },
  };
  expect(paths?.["/orders"]?.post?.requestBody).toMatchObject({
    content: {
      "application/json": { schema: { required: ["title", "cents", "placed"], properties } },
    },
  });
});

test("generated rows arrive as they were sent", () => assertLaws(api, { runs: 15 }));

test("SQLite's timestamps travel, and its buffers are refused at mount", async () => {
  const Note = createSelectSchema(
    sqlite.sqliteTable("notes", {
      at: sqlite.integer({ mode: "timestamp" }).notNull(),
      big: sqlite.blob({ mode: "bigint" }),
      scan: sqlite.blob({ mode: "buffer" }),
    }),
  );
  const withScan = endpoint(get(path("note")), ok(json(Note)));
  expect(() => implement(withScan, () => expect.unreachable())).toThrow(/Buffer.* at scan; /);
  await assertLaws(endpoint(get(path("note")), ok(json(Note.omit({ scan: true })))), { runs: 15 });
});
