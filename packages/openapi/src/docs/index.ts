export { type DocsHost, fastifyDocs } from "./fastify.js";
export { nodeDocs } from "./node.js";
export type { DocsOptions } from "./site.js";
export { webDocs } from "./web.js";
