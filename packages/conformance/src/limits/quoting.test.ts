import { endpoint, get, header, noContent, path, post, text } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import * as v from "valibot";
import { expect, test } from "vitest";

const quoting = (value: unknown) =>
  ({ _tag: "Left", left: `bad ${JSON.stringify(value)}` }) as const;
const unused = (): never => expect.unreachable();
const Email = s.standard(v.pipe(v.string(), v.email()));
const secret = s.annotate(s.string(), { secret: true });

const requests = {
  cookie: get(path("cookie")).addCookies({ sid: Email }),
  mappedCookie: get(path("mappedCookie"))
    .addCookies({ sid: s.string() })
    .xmapPartial(quoting, unused),
  authorization: get(path("authorization")).addHeaders({ authorization: Email }),
  mappedSecret: get(path("mappedSecret")).addHeaders(
    header("x-key", secret).xmapPartial(quoting, unused),
  ),
};
const api = {
  ...Object.fromEntries(
    Object.entries(requests).map(([name, request]) => [
      name,
      endpoint<unknown[], []>(request, noContent()),
    ]),
  ),
  long: endpoint(post(path("long"), text().xmapPartial(quoting, unused)), noContent()),
};
const handlers = Object.fromEntries(Object.keys(api).map((name) => [name, unused]));
const fetch = inProcessFetch(implement(api, { limits: { echo: 40 } }, handlers as never));

test.each(Object.keys(requests))(
  "a foreign message does not repeat a credential: %s",
  async (name) => {
    const headers = { cookie: "sid=hunter2", authorization: "hunter2", "x-key": "hunter2" };
    const response = await fetch(`http://localhost/${name}`, { headers });
    expect(response.status).toBe(400);
    expect(await response.text()).not.toContain("hunter2");
  },
);

test("the message of an xmapPartial repeats at most limits.echo characters", async () => {
  const response = await fetch("http://localhost/long", {
    method: "POST",
    body: "q".repeat(500_000),
  });
  expect(response.status).toBe(400);
  expect(await response.text()).toMatch(/"q{30,40}\.\.\. \(cut from/);
});
