import type { AnyDocument } from "../openapi/open-api.js";
import { createSite, type DocsOptions, pathOf } from "./site.js";

/** The little of a Fastify reply that the docs page uses. */
interface Reply {
  code(status: number): unknown;
  hasHeader(name: string): boolean;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  send(body?: unknown): unknown;
}

interface Incoming {
  readonly url: string;
  readonly headers: Readonly<Record<string, unknown>>;
}

/** The little of a Fastify instance that the docs page uses, so that it needs no import of it. */
export interface DocsHost {
  get(path: string, handler: (request: Incoming, reply: Reply) => Promise<unknown>): unknown;
}

/**
 * A Fastify plugin that serves the docs page at its prefix, with `openapi.json` and `openapi.yaml`
 * under it. Unless the document has `servers`, the API is taken to be one level above the page.
 *
 * @example
 * await app.register(fastifyDocs(document), { prefix: "/v1/docs" });
 */
export function fastifyDocs(
  document: AnyDocument,
  options: DocsOptions = {},
): (app: DocsHost) => Promise<void> {
  const site = createSite(document, options);
  return async function docs(app) {
    for (const file of ["", ...site.files]) {
      app.get(`/${file}`, async (request, reply) => {
        const path = pathOf(request.url);
        const { status, headers, body } = await site.answer(
          file,
          path,
          (name) => request.headers[name],
        );
        for (const [name, value] of Object.entries(headers)) {
          // The app's own CSP and Cache-Control are kept, and a CORS hook's Vary is added to.
          if (!reply.hasHeader(name)) reply.header(name, value);
          else if (name === "vary") reply.header(name, `${reply.getHeader(name)}, ${value}`);
        }
        reply.code(status);
        return reply.send(body);
      });
    }
  };
}
