import type { AnyDocument } from "../openapi/open-api.js";
import { createSite, type DocsOptions, pathOf } from "./site.js";

/** The little of Node's request that the docs page uses, so that it needs no types of Node. */
interface NodeRequest {
  readonly method?: string | undefined;
  /** Express and Connect cut the mount path from this, and keep the whole in `originalUrl`. */
  readonly url?: string | undefined;
  readonly originalUrl?: string | undefined;
  readonly headers: Readonly<Record<string, unknown>>;
}

interface NodeResponse {
  statusCode: number;
  hasHeader(name: string): boolean;
  appendHeader(name: string, value: string): unknown;
  end(body?: Uint8Array): unknown;
}

/**
 * Express or Connect middleware that serves the docs page where it is mounted, with `openapi.json`
 * and `openapi.yaml` under it. Unless the document has `servers`, the API is taken to be one level
 * above the page.
 *
 * @example
 * app.use("/v1/docs", nodeDocs(document));
 */
export function nodeDocs(
  document: AnyDocument,
  options: DocsOptions = {},
): (request: NodeRequest, response: NodeResponse, next: (error?: unknown) => void) => void {
  const site = createSite(document, options);

  async function send(file: string, request: NodeRequest, response: NodeResponse): Promise<void> {
    const path = pathOf(request.originalUrl ?? request.url);
    const { status, headers, body } = await site.answer(
      file,
      path,
      (name) => request.headers[name],
    );
    for (const [name, value] of Object.entries(headers)) {
      // The app's own CSP and Cache-Control are kept, and a CORS middleware's Vary is added to.
      if (name === "vary" || !response.hasHeader(name)) response.appendHeader(name, value);
    }
    response.statusCode = status;
    response.end(body);
  }

  return (request, response, next) => {
    const file = pathOf(request.url).slice(1);
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (isRead && (file === "" || site.files.includes(file)))
      send(file, request, response).catch(next);
    else next();
  };
}
