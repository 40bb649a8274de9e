import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { documentOf, ref } from "../testing/documents.js";

const text = { type: "string" };
const list = { type: "array", items: text };
const Point = t.type({ x: t.number }, "Point");
const root = e.path();
const operationOf = <T extends e.Slots>(request: e.Request<T>) =>
  documentOf(e.endpoint(request, e.noContent())).paths["/"][request.method.toLowerCase()];

describe("parameters", () => {
  const pointText = { ...text, contentMediaType: "application/json", contentSchema: ref("Point") };
  it.each<[string, s.AnyCodec, object]>([
    ["required", t.string, { required: true, schema: text }],
    ["with a default", s.withDefault(t.string, "a"), { schema: { ...text, default: "a" } }],
    ["nullable", s.optional(s.nullable(t.string)), { schema: text }],
    [
      "nullable in zod",
      s.standard(z.string().min(1).nullish()),
      { schema: { ...text, minLength: 1 } },
    ],
    ["repeated", t.array(t.string), { schema: list }],
    [
      "never empty",
      s.array(t.string, { minItems: 1 }),
      { required: true, schema: { ...list, minItems: 1 } },
    ],
    [
      "comma-separated",
      s.commaSeparated(t.string),
      { style: "form", explode: false, schema: list },
    ],
    [
      "an object",
      Point,
      { required: true, content: { "application/json": { schema: ref("Point") } } },
    ],
    ["a list of objects", t.array(Point), { schema: { type: "array", items: pointText } }],
  ])("in a query: %s", (_, q, expected) => {
    expect(operationOf(e.get(root.query({ q }))).parameters).toEqual([
      { name: "q", in: "query", ...expected },
    ]);
  });

  it("has headers and cookies, but not those that OpenAPI says in other ways", () => {
    const ids = t.array(t.string);
    const headers = { Accept: t.string, "content-type": t.string, Authorization: t.string, ids };
    expect(operationOf(e.get(root).addHeaders(headers).addCookies({ ids })).parameters).toEqual([
      { name: "ids", in: "header", schema: list },
      { name: "ids", in: "cookie", style: "form", explode: false, schema: list },
    ]);
  });

  it("carries docs, with examples as they travel", () => {
    const docs = { description: "From", deprecated: true, examples: { big: 2n ** 64n } };
    expect(operationOf(e.get(root.query(e.qs("n", s.bigint(), docs)))).parameters).toMatchObject([
      { ...docs, examples: { big: { value: "18446744073709551616" } } },
    ]);
  });

  it("refuses an example that does not fit", () => {
    const page = e.qs("page", s.int(), { examples: { half: 0.5 } });
    expect(() => operationOf(e.get(root.query(page)))).toThrow(
      'The example "half" in GET /, query "page" does not fit: expected an integer, got 0.5',
    );
  });
});

describe("bodies", () => {
  it("is required unless it may be absent", () => {
    expect(operationOf(e.post(root, e.json(Point))).requestBody.required).toBe(true);
    expect(operationOf(e.post(root, e.json(s.optional(Point)))).requestBody.required).toBe(false);
    expect(
      operationOf(e.post(root, e.text({ description: "A note" }).orElse(e.empty()))).requestBody,
    ).toEqual({
      description: "A note",
      required: false,
      content: { "text/plain": { schema: text } },
    });
  });

  it("describes a form's fields and how each is written", () => {
    const fields = {
      at: s.dateTime(),
      tags: t.array(t.string),
      ids: s.commaSeparated(t.string),
      point: s.optional(Point),
    };
    const form = e.form(fields, { examples: { first: { at: new Date(0) } } });
    expect(operationOf(e.post(root, form)).requestBody.content).toEqual({
      "application/x-www-form-urlencoded": {
        schema: {
          type: "object",
          properties: {
            at: { ...text, format: "date-time" },
            tags: list,
            ids: list,
            point: ref("Point"),
          },
          required: ["at"],
        },
        encoding: {
          ids: { style: "form", explode: false },
          point: { contentType: "application/json" },
        },
        examples: { first: { value: { at: "1970-01-01T00:00:00.000Z" } } },
      },
    });
  });

  it("describes the files of an upload", () => {
    const photos = t.array(s.file({ mediaTypes: ["image/png", "image/gif"] }));
    const { content } = operationOf(e.post(root, e.multipart({ photos }))).requestBody;
    expect(content["multipart/form-data"]).toMatchObject({
      schema: { properties: { photos: { type: "array", items: { ...text, format: "binary" } } } },
      encoding: { photos: { contentType: "image/png, image/gif" } },
    });
  });

  it("takes anything when it is raw", () => {
    expect(operationOf(e.post(root, e.raw())).requestBody).toEqual({
      required: false,
      content: { "*/*": { schema: {} } },
    });
  });
});
