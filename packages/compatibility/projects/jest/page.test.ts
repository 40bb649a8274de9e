// What a front end's tests do. These run under jsdom too, which has no fetch and no TextEncoder.
import { openApi, toYaml } from "endpoints-ts/openapi";
import { api } from "./api";

test("every entry point loads", () => {
  const paths = Object.keys(require("endpoints-ts/package.json").exports);
  for (const path of paths) expect(require(path.replace(".", "endpoints-ts"))).not.toEqual({});
});

test("a document is written as YAML", () => {
  expect(toYaml(openApi(api, { info: { title: "Shelf", version: "1" } }))).toContain(
    "/books/{id}:",
  );
});
