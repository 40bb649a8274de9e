import { Parser } from "@asyncapi/parser";
import * as readme from "@readme/openapi-parser";
import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { asyncApi, openApi, toJson, toYaml } from "./index.js";
import { shop } from "./testing/shop.js";

const info = { title: "Shop", version: "1.0.0" };

const damage = (document: object) => toJson(document).replaceAll('"in": "path"', '"in": "none"');

describe.each(["3.0", "3.1", "3.2"] as const)("OpenAPI %s", (openapi) => {
  const write = () =>
    openApi(shop, { openapi, info, servers: [{ url: "/v1" }], tags: [{ name: "Orders" }] });

  it("passes openapi-schema-validator as JSON and as YAML", async () => {
    for (const text of [toJson(write()), toYaml(write())]) {
      const validator = new Validator();
      expect(await validator.validate(text)).toEqual({ valid: true });
      expect(validator.version).toBe(openapi);
    }
  });

  it("fails it once it is damaged", async () => {
    expect((await new Validator().validate(damage(write()))).valid).toBe(false);
  });

  it("is the same bytes twice, whatever was done to the first", () => {
    const first = write();
    const [json, yaml] = [toJson(first), toYaml(first)];
    first.info.title = "Changed";
    expect([toJson(write()), toYaml(write())]).toEqual([json, yaml]);
  });
});

// It also checks what no schema can, such as that each segment is declared, but not yet in 3.2.
it.each(["3.0", "3.1"] as const)("passes ReadMe's parser in %s", async (openapi) => {
  const document = openApi(shop, { openapi, info });
  const result = await readme.validate(JSON.parse(toJson(document)));
  expect(result).toMatchObject({ valid: true, warnings: [] });
  expect((await readme.validate(JSON.parse(damage(document)))).valid).toBe(false);
});

it("writes YAML that means the same under 1.1 and 1.2", () => {
  const words = ["yes", "off", "2031-01-09", "1:30", "0o7", "1e3", "010", "~", "a: b\n# c", "<<"];
  const document = openApi(shop, { info, "x-words": words, "x-keys": { "<<": {}, y: 1 } });
  for (const version of ["1.1", "1.2"] as const) {
    expect(parse(toYaml(document), { version })).toEqual(document);
  }
});

it("writes an AsyncAPI document that @asyncapi/parser accepts", async () => {
  const servers = { live: { host: "shop.example", protocol: "wss", pathname: "/v1" } } as const;
  const written = asyncApi(shop, { info, servers });
  const { document, diagnostics } = await new Parser().parse(toYaml(written));
  expect(diagnostics.filter(({ severity }) => severity <= 1)).toEqual([]);
  const operations = document?.operations().all() ?? [];
  expect(operations.map((one) => [one.id(), one.action(), one.messages().length])).toEqual([
    ["chat.receive", "receive", 2],
    ["chat.send", "send", 1],
  ]);
  const damaged = toJson(written).replace('"receive"', '"shout"');
  expect((await new Parser().parse(damaged)).document).toBeUndefined();
});
