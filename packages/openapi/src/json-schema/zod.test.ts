import { createRequire } from "node:module";
import { endpoint, get, header, json, ok, path, qs } from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { decodeJson, encodeJson } from "@endpoints-ts/schema/shape";
import { damaged, zodCases } from "@endpoints-ts/schema/testing";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { documented, documentOf, ref } from "../testing/documents.js";

const ajv = new Ajv2020({ strict: false, ownProperties: true, logger: false });
createRequire(import.meta.url)("ajv-formats")(ajv);

test.each([false, true])(
  "Ajv agrees with random zod schemas (with logic: %s)",
  (hasLogic) => {
    const verdicts = { accepted: 0, refused: 0 };
    const property = fc.property(zodCases({ hasLogic }), ({ text, schema, input, choices }) => {
      const { schemas, schema: emitted } = documented(schema);
      const validate = ajv.compile({ ...emitted, components: { schemas } });
      const sent = encodeJson(schema, input);
      const json = sent._tag === "Right" ? sent.right : expect.fail("It was not sent");
      const wrong = damaged(json, choices);
      const context = JSON.stringify({ emitted, schemas, json, wrong });
      expect(validate(json), context).toBe(true);
      if (wrong === undefined) return;
      const isAccepted = decodeJson(schema, wrong)._tag === "Right";
      verdicts[isAccepted ? "accepted" : "refused"]++;
      // Logic may refuse what fits the document, and these may make something of what does not.
      if (!hasLogic || (isAccepted && !/coerce|catch\b|preprocess|trim/.test(text)))
        expect(validate(wrong), context).toBe(isAccepted);
    });
    fc.assert(property, { seed: 14, numRuns: 600, endOnFailure: true });
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(80);
  },
  120_000,
);

test("describe and meta reach the document, and a schema with an id is one component", () => {
  const at = new Date("2031-01-09T10:00:00Z");
  const Stamp = z.date().meta({ id: "Stamp", examples: [at], "x-unit": "instant" });
  const { schema, schemas } = documented(
    z.object({
      from: Stamp,
      to: Stamp.describe("When it ends").optional(),
      old: mini.string().check(mini.meta({ title: "Old", deprecated: true })),
    }),
  );
  expect(schema.properties).toEqual({
    from: ref("Stamp"),
    to: { ...ref("Stamp"), description: "When it ends" },
    old: { type: "string", title: "Old", deprecated: true },
  });
  expect(schemas).toEqual({
    Stamp: {
      type: "string",
      format: "date-time",
      examples: [at.toISOString()],
      "x-unit": "instant",
    },
  });
});

test.each(["3.0", "3.1", "3.2"] as const)(
  "x- fields of schemas and parameters reach OpenAPI %s",
  (version) => {
    const Sku = s.annotate(s.string(), { name: "Sku", "x-source": { table: "items" } });
    const { paths, components } = documentOf(
      endpoint(
        get(
          path("items")
            .query(qs("q", s.annotate(z.string(), { "x-search": true }), { "x-rank": 1 }))
            .query(z.object({ page: z.int().meta({ "x-paging": "page" }) })),
        ).addHeaders(header("x-branch", s.string(), { "x-internal": true })),
        ok(json(s.object({ sku: Sku, next: s.annotate(s.nullable(Sku), { "x-next": true }) }))),
      ),
      version,
    );
    const { parameters, responses } = paths["/items"].get;
    expect(parameters).toMatchObject([
      { name: "q", "x-rank": 1, schema: { "x-search": true } },
      { name: "page", schema: { "x-paging": "page" } },
      { name: "x-branch", "x-internal": true },
    ]);
    expect(responses[200].content["application/json"].schema.properties.next["x-next"]).toBe(true);
    expect(components.schemas.Sku).toEqual({ type: "string", "x-source": { table: "items" } });
  },
);
