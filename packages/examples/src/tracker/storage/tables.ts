import { sql } from "drizzle-orm";
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";

// The columns of schema.sql, for drizzle. Keys, constraints and policies are stated there.
const id = () => integer().primaryKey().generatedAlwaysAsIdentity();
const time = () => timestamp({ withTimezone: true }).notNull();
const orgId = () => integer().notNull().default(sql`current_org()`);

export const users = pgTable("users", {
  id: id(),
  email: text().notNull(),
  name: text().notNull(),
  passwordHash: text().notNull(),
});

export const credentials = pgTable("credentials", {
  hash: text().primaryKey(),
  kind: text({ enum: ["session", "token"] }).notNull(),
  userId: integer().notNull(),
  expiresAt: time(),
});

export const orgs = pgTable("orgs", { id: id(), slug: text().notNull(), name: text().notNull() });

export const members = pgTable("members", {
  orgId: orgId(),
  userId: integer().notNull(),
  role: text({ enum: ["member", "admin"] }).notNull(),
});

export const projects = pgTable("projects", {
  id: id(),
  orgId: orgId(),
  slug: text().notNull(),
  name: text().notNull(),
  lastNumber: integer().notNull().default(0),
});

export const issues = pgTable("issues", {
  orgId: orgId(),
  projectId: integer().notNull(),
  number: integer().notNull(),
  title: text().notNull(),
  description: text().notNull().default(""),
  state: text({ enum: ["open", "closed"] })
    .notNull()
    .default("open"),
  assignee: integer(),
  createdAt: time().defaultNow(),
  updatedAt: time().defaultNow(),
});
