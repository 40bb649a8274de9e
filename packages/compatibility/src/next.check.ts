import { describe, expect, test } from "vitest";
import { duringSuite, transports } from "../../conformance/src/harness/index.js";
import { tour } from "../../conformance/src/harness/tour.js";
import { binOf, outputOf, project } from "./harness/project.js";
import { startServer } from "./harness/server.js";

const server = duringSuite(() => {
  const folder = project("next");
  const next = binOf(folder, "next");
  outputOf(folder, [next, "build"]);
  return startServer(folder, (port) => [next, "start", "--hostname", "127.0.0.1", "--port", port]);
});

async function visit(path: string, cookie = "") {
  const response = await fetch(server().url + path, { headers: { cookie }, redirect: "manual" });
  const { status, headers } = response;
  return { status, location: headers.get("location"), text: await response.text() };
}

describe("a route handler", () => {
  test.each(transports)("serves every kind of endpoint to $name", async ({ transport }) => {
    await tour({ baseUrl: `${server().url}/api`, transport });
  });

  test("reads cookies()", async () => {
    expect((await visit("/account/theme", "theme=dark")).text).toBe("dark");
  });

  test("lets redirect() and notFound() steer, and logs only a real error", async () => {
    expect(await visit("/account/moved")).toMatchObject({ status: 307, location: "/login" });
    expect((await visit("/account/gone")).status).toBe(404);
    expect((await visit("/account/broken")).status).toBe(500);
    await expect.poll(() => server().output()).toContain("the handler broke");
    expect(server().output()).not.toMatch(/NEXT_REDIRECT|NEXT_HTTP_ERROR/);
  });
});

describe("a page", () => {
  test("takes its credential from cookies()", async () => {
    expect((await visit("/me", "session=s1")).text).toContain("Hello, Emma");
  });

  test("is sent on by redirect() in an interceptor", async () => {
    expect(await visit("/me", "session=old")).toMatchObject({ status: 307, location: "/login" });
  });

  test("is cached, or not, as `init` says", async () => {
    const count = async (path: string) =>
      Number((await visit(path)).text.match(/Visit (\d+)/)?.[1]);
    const first = await count("/cached");
    expect(await count("/fresh")).toBe(first + 1);
    expect(await count("/fresh")).toBe(first + 2);
    expect(await count("/cached")).toBe(first);
  });

  test("takes zod schemas in a client component", async () => {
    expect((await visit("/zod")).text).toContain('href="/issues?since=1970-01-01T00');
  });

  test("builds and renders with a client in a client component", async () => {
    expect((await visit("/button")).text).toContain(">Ask</button>");
  });
});
