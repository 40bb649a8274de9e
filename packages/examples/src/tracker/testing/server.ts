import { createClient } from "endpoints-ts/client";
import { afterAll } from "vitest";
import { api } from "../api/index.js";
import { trackerApp } from "../app.js";
import { openDatabase } from "../storage/database.js";
import { seed } from "../storage/seed.js";

/** Serves the tracker and its sample data on a loopback port until the test file ends. */
export async function startTracker() {
  const database = await openDatabase();
  const tokens = await seed(database);
  const app = await trackerApp(database);
  const origin = await app.listen({ host: "127.0.0.1", port: 0 });
  afterAll(() => app.close());

  const baseUrl = `${origin}/api`;
  const clientOf = (token?: string) => createClient(api, { baseUrl, credentials: { token } });
  return {
    database,
    tokens,
    origin,
    baseUrl,
    visitor: clientOf(),
    admin: clientOf(tokens.admin),
    member: clientOf(tokens.member),
    outsider: clientOf(tokens.outsider),
  };
}
