import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { duringSuite, failureOf, pairs, rawRequest, socketPairs } from "../harness/index.js";

const custom = e.errorFormat(e.json(t.type({ errors: t.array(t.string) }, "Errors")), {
  invalidStatus: 422,
  toBody: (issues) => ({ errors: issues.map(({ code, path }) => `${code} ${path.join(".")}`) }),
  toMessages: ({ errors }) => errors,
});
const apiWith = (errors: e.ErrorFormat, n: t.Type<number>) =>
  e.group(
    { errors },
    e.endpoint(e.post(e.path("a"), e.json(t.type({ n }))), e.noContent(), {
      auth: [e.bearerAuth("token"), e.anonymous],
    }),
  );
const MESSAGE = "expected at least 1, got 0";

describe.each([
  {
    name: "problem details",
    errors: e.problemDetails(),
    status: 400,
    type: "application/problem+json",
    component: "ProblemDetails",
    body: {
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: `body n: ${MESSAGE}`,
      errors: [{ place: "body", path: ["n"], code: "constraint", message: MESSAGE }],
    },
    messages: [`body n: ${MESSAGE}`],
  },
  {
    name: "a custom format",
    errors: custom,
    status: 422,
    type: "application/json",
    component: "Errors",
    body: { errors: ["constraint n"] },
    messages: ["constraint n"],
  },
])("$name", ({ errors, status, type, component, body, messages }) => {
  const api = apiWith(errors, s.int({ minimum: 1 }));
  const service = implement(api, { verifiers: { token: () => undefined } }, () => {
    throw new Error("broken");
  });

  describe.each(pairs)("from $name", (pair) => {
    const link = duringSuite(() => pair.start(service));

    test("the client has the server's messages", async () => {
      // A laxer description, as an older client would have, lets the bad value out.
      const client = createClient(apiWith(errors, s.int()), link().options);
      expect(await failureOf(client({ n: 0 }))).toMatchObject({ kind: "status", status, messages });
    });
  });

  describe.each(socketPairs.filter(({ transport }) => transport === "fetch"))(
    "on $host",
    (pair) => {
      const server = duringSuite(() => pair.start(service));
      const send = (method: string, text: string, more = {}) =>
        rawRequest(
          server().url,
          `${method} /a`,
          { "content-type": "application/json", ...more },
          text,
        );

      test("every refusal is in it", async () => {
        const responses = [
          await send("POST", '{"n":0}'),
          await send("POST", "{"),
          await send("POST", "", { authorization: "Bearer bad" }),
          await send("PUT", ""),
          await send("POST", "", { "content-length": "9999999" }),
          await send("POST", "a", { "content-type": "text/csv" }),
          await send("POST", '{"n":1}'),
        ];
        expect(responses[0]?.json).toEqual(body);
        expect(responses.map((each) => each.status)).toEqual([
          status,
          status,
          401,
          405,
          413,
          415,
          500,
        ]);
        for (const { headers, json } of responses) {
          expect(headers["content-type"]).toContain(type);
          expect(Object.keys(json ?? {})).toEqual(Object.keys(body));
        }
      });
    },
  );

  test("the document has it under each of those statuses", () => {
    const { paths } = openApi(api, { info: { title: "Errors", version: "1" } });
    const { 204: _, ...refusals } = paths?.["/a"]?.post?.responses ?? {};
    const expected = [status, 401, 403, 413, 415, 500, 503].sort().map(String);
    expect(Object.keys(refusals)).toEqual(expected);
    for (const refusal of Object.values(refusals)) {
      const schema = { $ref: `#/components/schemas/${component}` };
      expect(refusal).toMatchObject({ content: { [type]: { schema } } });
    }
  });
});
