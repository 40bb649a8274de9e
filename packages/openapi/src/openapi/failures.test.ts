import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { expect, test } from "vitest";
import { openApi } from "../index.js";

const Needs = s.object({ needs: s.string() });
const api = e.group(
  { auth: e.bearerAuth("session"), failures: { denied: e.forbidden(e.json(Needs)) } },
  {
    show: e.endpoint(
      e.get(e.path("issues", e.segment("id", s.int(), { "x-kind": "issue" }))),
      e.ok(e.text(), { "x-cached": true }),
      {
        "x-owner": "tracker",
        failures: { locked: e.conflict(e.json(s.int())), frozen: e.conflict(e.json(s.string())) },
      },
    ),
  },
);
const operation = openApi(api, { info: { title: "Tracker", version: "1" } }).paths?.["/issues/{id}"]
  ?.get;

test("failures that share a status are all in its response, and the header names them", () => {
  expect(operation?.responses?.["409"]).toMatchObject({
    description: "`locked`: Conflict\n\n`frozen`: Conflict",
    headers: { "failure-name": { schema: { type: "string", enum: ["locked", "frozen"] } } },
    content: {
      "application/json": { schema: { anyOf: [{ type: "integer" }, { type: "string" }] } },
    },
  });
});

test("x-failures says which body is whose, where a status has several", () => {
  expect(operation?.responses?.["409"]["x-failures"]).toMatchObject({
    locked: { content: { "application/json": { schema: { type: "integer" } } } },
    frozen: { content: { "application/json": { schema: { type: "string" } } } },
  });
  expect(operation?.responses?.["400"]).not.toHaveProperty("x-failures");
});

test("a group's failure stands beside the library's own refusal", () => {
  const { anyOf } = operation?.responses?.["403"].content["application/json"].schema ?? {};
  expect(anyOf).toMatchObject([{ required: ["needs"] }, { type: "array" }]);
});

test("x- fields reach the operation, its parameters and its responses", () => {
  expect(operation).toMatchObject({
    "x-owner": "tracker",
    parameters: [{ name: "id", "x-kind": "issue" }],
    responses: { 200: { "x-cached": true } },
  });
});
