import type { oas30, oas31, oas32 } from "openapi3-ts";
import { expectTypeOf, it } from "vitest";
import { openApi } from "./index.js";

const info = { title: "Shelf", version: "1" };

it("types a document by its version", () => {
  expectTypeOf(openApi({}, { info })).toExtend<oas31.OpenAPIObject>();
  expectTypeOf(openApi({}, { info, openapi: "3.0" })).toExtend<oas30.OpenAPIObject>();
  expectTypeOf(openApi({}, { info, openapi: "3.2" })).toExtend<oas32.OpenAPIObject>();
  expectTypeOf(openApi({}, { info }).paths).toExtend<oas31.PathsObject>();
  expectTypeOf(openApi({}, { info, openapi: "3.2" })).not.toExtend<oas30.OpenAPIObject>();
});

it("takes only what the version has", () => {
  openApi({}, { info, openapi: "3.2", servers: [{ url: "/", name: "main" }] });
  // @ts-expect-error servers have names from 3.2 on
  openApi({}, { info, servers: [{ url: "/", name: "main" }] });
  // @ts-expect-error there is no such version
  openApi({}, { info, openapi: "2.0" });
});
