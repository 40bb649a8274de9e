export { asyncApi } from "./asyncapi/async-api.js";
export type { AsyncApiDocument, AsyncApiOptions } from "./asyncapi/document.js";
export type { OpenApiVersion } from "./openapi/context.js";
export { type OpenApiDocument, type OpenApiOptions, openApi } from "./openapi/open-api.js";
export { toJson, toYaml } from "./print.js";
