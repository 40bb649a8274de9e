import { assets, path } from "@endpoints-ts/core";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, it } from "vitest";
import { documentOf } from "../testing/documents.js";

it.each(["3.0", "3.1", "3.2"] as const)("documents assets validly in %s", async (version) => {
  const { warnings, ...document } = documentOf({ files: assets(path("static")) }, version);
  expect(warnings).toEqual([]);
  expect(await new Validator().validate(JSON.stringify(document, null, 2))).toEqual({
    valid: true,
  });
});
