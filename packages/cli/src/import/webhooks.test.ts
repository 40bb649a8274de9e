import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validate } from "@readme/openapi-parser";
import { describe, expect, test } from "vitest";
import { compile } from "../testing/round-trip.js";
import { run, temporaryProject } from "../testing/run.js";

const { write, folder } = temporaryProject();
const signed = 'e.standardWebhooksAuth("shop")';
const moduleWith = (auth: string, fields: string): string => `
  import * as e from "endpoints-ts";
  import * as s from "endpoints-ts/schema";
  const hook = e.post(e.path("hooks"), e.json(s.object({ ${fields} })));
  const github = e.signatureAuth("github", { header: "X-Hub-Signature-256" });
  export const api = {};
  const webhooks = {
    orders: { paid: e.endpoint(hook, e.noContent(), { auth: ${auth} }) },
    'the "push"': e.endpoint(hook, e.noContent(), { auth: github }),
  };
  export const openApiOptions = { webhooks };`;
const original = write("original.ts", moduleWith(signed, "id: s.int()"));

describe.each(["3.0", "3.1", "3.2"])("webhooks in OpenAPI %s", (version) => {
  const document = join(folder, `${version}.json`);
  const emit = () => run("openapi", original, "--openapi", version, "--out", document);

  test("come back from import with their names and signatures", async () => {
    await emit();
    const emitted = JSON.parse(readFileSync(document, "utf8"));
    const webhooks = emitted[version === "3.0" ? "x-webhooks" : "webhooks"];
    expect(Object.keys(webhooks)).toEqual(["orders.paid", 'the "push"']);
    if (version !== "3.2") expect(await validate(emitted)).toMatchObject({ valid: true });

    const module = join(folder, `imported-${version}.ts`);
    const { err } = await run("import", document, "--out", module);
    expect(err).toContain("a client needs `sign` added");
    expect(readFileSync(module, "utf8")).toContain('standardWebhooksAuth("shop")');
    expect(JSON.parse((await run("diff", document, module, "--json")).out).changes).toEqual([]);
  });

  test.each([
    ["a field that is gone", signed, "", 1, "id"],
    ["a new field", signed, "id: s.int(), note: s.string()", 0, "note"],
    [
      "a key in the place of the signature",
      'e.apiKeyAuth("shop", { in: "header", key: "webhook-signature" })',
      "id: s.int()",
      1,
      "where it took a standard-webhooks signature",
    ],
  ])("diff judges %s as a subscriber would", async (name, auth, fields, code, words) => {
    await emit();
    const result = await run("diff", document, write(`${name}.ts`, moduleWith(auth, fields)));
    expect(result).toMatchObject({ code, out: expect.stringContaining(words) });
    expect(result.out).toContain("webhook POST orders.paid");
  });
});

test("the imported modules compile", async () => {
  await run("openapi", original, "--out", join(folder, "all.json"));
  await run("import", join(folder, "all.json"), "--idiomatic", "--out", join(folder, "all.ts"));
  expect(await compile(folder)).toBe("");
}, 120_000);
