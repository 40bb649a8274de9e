import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { describe, expect, it } from "vitest";
import type { OpenApiVersion } from "../index.js";
import { documentOf, ref } from "../testing/documents.js";

const text = { type: "string" };
const messages = { type: "array", items: text };
const Point = t.type({ x: t.number }, "Point");
const search = e.get(e.path().query({ q: t.string }));
const answering = (response: e.ResponseLike<e.Slots>, version?: OpenApiVersion) =>
  documentOf(e.endpoint(search, response), version).paths["/"].get;

describe("the library's own answers", () => {
  it("are all listed, in the API's error format", () => {
    const body = e.negotiated(e.json(t.string), e.text());
    const api = e.group(
      { auth: e.bearerAuth("token"), errors: e.problemDetails({ invalidStatus: 422 }) },
      e.endpoint(e.post(e.path(), body), e.ok(body)),
    );
    const { 200: _, ...refusals } = documentOf(api).paths["/"].post.responses;
    expect(Object.keys(refusals).map(Number)).toEqual([401, 403, 406, 413, 415, 422, 500, 503]);
    for (const { content } of Object.values<{ content: object }>(refusals)) {
      expect(content).toEqual({ "application/problem+json": { schema: ref("ProblemDetails") } });
    }
    expect(Object.keys(refusals[401].headers)).toEqual(["WWW-Authenticate"]);
  });

  it("join a declared response of the same status, whose headers they lack", () => {
    const declared = e.response(400, e.json(Point), { description: "Too far" });
    expect(answering(declared.addHeaders({ Hint: t.string })).responses[400]).toEqual({
      description: "Too far\n\nBad Request",
      headers: { Hint: { schema: text } },
      content: { "application/json": { schema: { anyOf: [ref("Point"), messages] } } },
    });
  });

  it("take in the range that they would hide", () => {
    const { responses } = answering(
      e.oneOf(e.response("4XX", e.json(Point)), e.response("default", e.raw())),
    );
    expect(responses["4XX"].content["application/json"].schema).toEqual(ref("Point"));
    expect(responses[400].content["application/json"].schema).toEqual({
      anyOf: [ref("Point"), messages],
    });
    expect(responses[500].content).toEqual({
      "*/*": { schema: {} },
      "application/json": { schema: {} },
    });
  });
});

describe("declared responses", () => {
  it("documents both of two with one status, and keeps the examples of each", () => {
    const point = e.ok(e.json(Point, { examples: { a: { x: 1 } } })).addHeaders({ A: t.string });
    const word = e.ok(e.json(t.string, { examples: { a: "b" } }));
    const { headers, content } = answering(point.orElse(word).addHeaders({ B: t.string }))
      .responses[200];
    expect(headers).toEqual({ A: { schema: text }, B: { required: true, schema: text } });
    expect(content["application/json"]).toEqual({
      schema: { anyOf: [ref("Point"), text] },
      examples: { a: { value: { x: 1 } }, "a 2": { value: "b" } },
    });
  });

  it("names the cookies that are set", () => {
    const { headers } = answering(
      e.noContent().addCookies({ sid: t.string, theme: s.optional(t.string) }),
    ).responses[204];
    expect(headers["Set-Cookie"].description).toContain("- `sid`\n- `theme` (optional)");
  });

  it("has no body on HEAD", () => {
    const { responses } = documentOf(e.endpoint(e.head(e.path()), e.ok(e.text()))).paths["/"].head;
    expect(responses[200]).toEqual({ description: "OK" });
  });
});

describe("streams", () => {
  it("have an itemSchema in 3.2, and its extension before", () => {
    const lines = e.ok(e.jsonLines(Point));
    expect(answering(lines, "3.2").responses[200].content).toEqual({
      "application/x-ndjson": { itemSchema: ref("Point") },
    });
    expect(answering(lines, "3.1").responses[200].content).toEqual({
      "application/x-ndjson": { schema: text, "x-oai-itemSchema": ref("Point") },
    });
  });

  it("of events hold JSON data, and resume by Last-Event-ID", () => {
    const { parameters, responses } = answering(e.ok(e.events(Point)), "3.2");
    expect(parameters[1]).toMatchObject({ name: "Last-Event-ID", in: "header" });
    expect(responses[200].content["text/event-stream"].itemSchema).toMatchObject({
      properties: { data: { ...text, contentSchema: ref("Point") } },
      required: ["data"],
    });
  });

  it("of events keep a declared Last-Event-ID", () => {
    const request = e.get(e.path()).addHeaders({ "last-event-id": s.optional(t.number) });
    expect(
      documentOf(e.endpoint(request, e.ok(e.events(Point)))).paths["/"].get.parameters,
    ).toEqual([{ name: "last-event-id", in: "header", schema: { type: "number" } }]);
  });

  it("on a WebSocket are an upgrade", () => {
    const { parameters, responses } = answering(
      e.webSocket({ fromClient: e.text(), fromServer: e.text() }),
    );
    expect(Object.keys(responses).map(Number)).toEqual([101, 400, 403, 426, 500, 503]);
    expect(responses[101]).toMatchObject({
      description: "Upgrades to a WebSocket",
      headers: { Upgrade: { required: true } },
    });
    expect(parameters).toContainEqual({
      name: "Upgrade",
      in: "header",
      required: true,
      schema: { ...text, enum: ["websocket"] },
    });
  });
});
