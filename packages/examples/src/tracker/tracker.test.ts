import { once } from "node:events";
import { request } from "node:http";
import { eq } from "drizzle-orm";
import { attempt, createClient, formErrors } from "endpoints-ts/client";
import { operationsOf } from "endpoints-ts/interpreter";
import { inProcessFetch } from "endpoints-ts/server/web";
import { describe, expect, test } from "vitest";
import { api } from "./api/index.js";
import { tracker } from "./server/service.js";
import { PASSWORD } from "./storage/seed.js";
import { credentials, issues, members, projects, users } from "./storage/tables.js";
import { tenantTransaction } from "./storage/transaction.js";
import { startTracker } from "./testing/server.js";

const { database, tokens, baseUrl, visitor, admin, member, outsider } = await startTracker();
const acme = { org: "acme" };
const shop = { ...acme, project: "shop" };
const failing = (name: string) => ({ failure: { name } });

/** A request as Acme's admin that no client has checked. */
const send = (method: string, path: string, body?: object) =>
  fetch(baseUrl + path, {
    method,
    headers: { authorization: `Bearer ${tokens.admin}`, "content-type": "application/json" },
    body: body && JSON.stringify(body),
  });

describe("tenants", () => {
  // Ids of both tenants. Each has a project "web", and the number is in use only in Globex's.
  const ids = { org: ["acme", "globex"], project: ["web", "lab"], number: ["1"], id: ["3"] };
  const bodies: Record<string, object> = {
    "org.issues.create": { title: "Planted", assignee: 3 },
    "org.issues.update": { title: "Defaced" },
    "org.members.setRole": { role: "member" },
  };
  const pathsOf = (template: string) =>
    Object.entries(ids).reduce(
      (paths, [name, values]) =>
        paths.flatMap((path) => values.map((value) => path.replace(`{${name}}`, value))),
      [template],
    );
  const globexRows = () =>
    Promise.all(
      [members, projects, issues].map((table) =>
        database.select().from(table).where(eq(table.orgId, 2)),
      ),
    );

  // The list comes from the API, so a new endpoint is tried too, and fails until its ids are known.
  const operations = operationsOf(api).filter(({ name }) => !name.startsWith("session.log"));
  test.each(operations)("$name neither serves nor changes another's row", async (operation) => {
    const before = await globexRows();
    for (const path of new Set(pathsOf(operation.template))) {
      const response = await send(operation.method, path, bodies[operation.name]);
      expect(await response.text(), path).not.toMatch(/globex/i);
      const failure = response.headers.get("failure-name");
      if (path.startsWith("/orgs/globex")) expect(failure, path).toBe("noOrg");
      else expect(response.ok || failure !== null, `${path} reaches its handler`).toBe(true);
    }
    expect(await globexRows()).toEqual(before);
  });

  test("those rows are there for their owner", async () => {
    for (const project of ids.project) {
      const issue = await outsider.org.issues.show({ org: "globex", project, number: 1 });
      expect(issue.title).toContain("Globex");
    }
    expect(await outsider.org.members.list({ org: "globex" })).toMatchObject([{ id: 3 }]);
  });

  test("a query that forgets the tenant still sees only its rows, and no password", async () => {
    const { open, end } = tenantTransaction(database, 2);
    const tx = await open();
    const seen = [await tx.$count(issues), await tx.select({ name: users.name }).from(users)];
    const passwords = await tx
      .select()
      .from(users)
      .catch((error) => error.cause.message);
    await end("rollback");
    expect(seen).toEqual([2, [{ name: "Globex admin" }]]);
    expect(passwords).toContain("permission denied");
    await expect(open()).rejects.toThrow("transaction is over");
  });
});

describe("sessions", () => {
  const login = { email: "Member@acme.example", password: PASSWORD };
  const logIn = async () => {
    const { sid } = await visitor.session.logIn(login);
    expect(sid).toMatchObject({ httpOnly: true, secure: true, sameSite: "lax" });
    return { credentials: { session: sid && "value" in sid ? sid.value : undefined } };
  };

  test("a cookie lets its user in until they log out", async () => {
    const cookie = await logIn();
    expect(await visitor.session.show(cookie)).toEqual({
      name: "Acme member",
      orgs: [{ slug: "acme", name: "Acme", role: "member" }],
    });
    await visitor.session.logOut(cookie);
    await expect(visitor.session.show(cookie)).rejects.toMatchObject({ status: 401 });
  });

  test("a session expires, and is no token", async () => {
    const cookie = await logIn();
    const asToken = { credentials: { token: cookie.credentials.session } };
    await expect(visitor.session.show(asToken)).rejects.toMatchObject({ status: 401 });
    await database
      .update(credentials)
      .set({ expiresAt: new Date(0) })
      .where(eq(credentials.kind, "session"));
    await expect(visitor.session.show(cookie)).rejects.toMatchObject({ status: 401 });
  });

  test.each([{ password: "wrong" }, { email: "nobody@acme.example" }])(
    "%o is a bad login",
    (wrong) =>
      expect(visitor.session.logIn({ ...login, ...wrong })).rejects.toMatchObject(
        failing("badLogin"),
      ),
  );
});

test.each([
  [3, [[7, 6, 5], [4, 3, 2], [1]]],
  [7, [[7, 6, 5, 4, 3, 2, 1]]],
])("issues come in pages of %i, and no page is empty", async (limit, expected) => {
  const pages = [];
  for await (const page of member.org.issues.list.pages(shop, { limit, before: 8 })) {
    pages.push(page.issues.map(({ number }) => number));
  }
  expect(pages).toEqual(expected);
});

describe("roles", () => {
  test("a member opens and closes an issue, and only an admin deletes it", async () => {
    const { number } = await member.org.issues.create(shop, {
      title: " Short-lived ",
      assignee: 1,
    });
    const issue = { ...shop, number };
    expect(await member.org.issues.update(issue, { state: "closed" })).toEqual({
      number,
      title: "Short-lived",
      description: "",
      assignee: 1,
      state: "closed",
      createdAt: expect.any(Date),
      updatedAt: expect.any(Date),
    });
    expect(await member.org.issues.list(shop, { state: "closed" })).toMatchObject({
      issues: [{ number }],
    });

    const refused = await attempt(member.org.issues.remove(issue));
    expect(!refused.ok && refused.error.failure).toEqual({
      name: "denied",
      status: 403,
      value: { needs: "admin" },
    });
    await admin.org.issues.remove(issue);
    await expect(member.org.issues.show(issue)).rejects.toMatchObject(failing("noIssue"));
  });

  test("a member cannot promote themselves, also when called as a principal", async () => {
    const fetch = inProcessFetch(tracker(database), { principal: { id: 2, name: "Acme member" } });
    const { org } = createClient(api, { baseUrl: "/", fetch });
    await expect(org.members.setRole({ ...acme, id: 2 }, { role: "admin" })).rejects.toMatchObject(
      failing("denied"),
    );
  });
});

describe("a request's transaction", () => {
  test("is rolled back by a failure", async () => {
    await expect(
      admin.org.members.setRole({ ...acme, id: 1 }, { role: "member" }),
    ).rejects.toMatchObject(failing("lastAdmin"));
    expect(await admin.org.members.list(acme)).toMatchObject([
      { role: "admin" },
      { role: "member" },
    ]);
  });

  test("gives back the number of a refused issue, among concurrent requests", async () => {
    const web = { ...acme, project: "web" };
    const titles = ["One", "One", "Two", "Two", "Three"];
    const results = await Promise.all(
      titles.map((title) => attempt(member.org.issues.create(web, { title }))),
    );
    const outcomes = results.map((result) =>
      result.ok ? result.value.number : result.error.failure?.name,
    );
    expect(outcomes.sort()).toEqual([1, 2, 3, "titleTaken", "titleTaken"]);
  });

  test("holds no connection while a body is awaited", async () => {
    const headers = {
      authorization: `Bearer ${tokens.member}`,
      "content-type": "application/json",
    };
    const slow = request(`${baseUrl}/orgs/acme/projects/shop/issues`, { method: "POST", headers });
    await new Promise((written) => slow.write('{"title":', written));
    for (let call = 0; call < 3; call++) await admin.org.projects.list(acme, { timeout: 10_000 });
    const [response] = await once(slow.end('"Sent slowly"}'), "response");
    expect(response.resume().statusCode).toBe(201);
  });
});

describe("bad input", () => {
  test("is reported by field", async () => {
    const result = await attempt(
      member.org.issues.create(shop, { title: " a ", description: "\0" }),
    );
    expect(!result.ok && formErrors(result.error)).toEqual({
      fields: { title: ["Use at least 3 characters"], description: ["Remove the NUL character"] },
      form: [],
    });
  });

  test.each([
    ["GET", "shop/issues/2147483648", undefined, 400],
    ["GET", "sh%00p/issues", undefined, 400],
    ["POST", "shop/issues", { title: "a\0bc" }, 400],
    ["PATCH", "shop/issues/1", { assignee: 99 }, 422],
    ["PATCH", "shop/issues/1", { title: "Add a dark theme" }, 409],
    ["PATCH", "shop/issues/1", { orgId: 2, projectId: 3 }, 200],
  ])("%s %s %j is no error of the database", async (method, path, body, status) => {
    expect((await send(method, `/orgs/acme/projects/${path}`, body)).status).toBe(status);
  });
});
