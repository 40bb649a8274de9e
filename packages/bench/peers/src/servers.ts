// Each contender imports only its own libraries, so that none pays for another's.
const fastify = () => import("./serve-fastify.js");
const ours = () => import("./serve-ours.js");

/** Effect's server for Node needs 22.19. */
const runsEffect = process.versions.node.localeCompare("22.19", "en", { numeric: true }) >= 0;

/** Each starts a server on loopback, and gives its port. */
export const servers: Readonly<Record<string, () => Promise<number>>> = {
  "Fastify, no validation": async () => (await fastify()).bare(),
  "the baseline again": async () => (await fastify()).bare(),
  "endpoints-ts": async () => (await ours()).asRoutes(),
  "endpoints-ts, zod": async () => (await ours()).asRoutes("./zod-api.js"),
  "endpoints-ts nodeListener": async () => (await ours()).asListener(),
  "endpoints-ts webHandler": async () => (await ours()).asWebHandler(),
  "endpoints-ts, 1,000 routes": async () => (await ours()).asRoutes("./api.js", 995),
  "Fastify, JSON Schema": async () => (await fastify()).withJsonSchema(),
  "ts-rest": async () => (await fastify()).tsRest(),
  oRPC: async () => (await import("./serve-orpc.js")).serve(),
  "Hono, requests only": async () => (await import("./serve-hono.js")).serve(),
  Elysia: async () => (await import("./serve-elysia.js")).serve(),
  ...(runsEffect && { Effect: async () => (await import("./serve-effect.js")).serve() }),
};
