import { createClient } from "endpoints-ts/client";
import { afterAll, expect } from "vitest";
import { api } from "../api/index.js";
import { conduitApp } from "../app.js";

export const SECRET = "a secret that only these tests use";
export const PASSWORD = "correct horse: é";

/** The body of a response that must have this status. */
export function bodyOf<R extends { status: number; body?: unknown }, Status extends R["status"]>(
  status: Status,
  response: R,
): Extract<R, { status: Status }>["body"] {
  expect(response).toMatchObject({ status });
  return response.body;
}

/** Serves Conduit on a loopback port until the test file ends. */
export async function startConduit() {
  const app = await conduitApp({ secret: SECRET });
  const baseUrl = `${await app.listen({ host: "127.0.0.1", port: 0 })}/api`;
  afterAll(() => app.close());
  const visitor = createClient(api, { baseUrl });

  /** Registers a user, and gives a client that is logged in as them. */
  async function member(username: string) {
    const user = { username, email: `${username}@example.com`, password: PASSWORD };
    const { token } = bodyOf(201, await visitor.users.register({ user })).user;
    return createClient(api, { baseUrl, credentials: { Token: token } });
  }

  return { baseUrl, visitor, member };
}
