import type { AnyDocument } from "../openapi/open-api.js";
import { createSite, type DocsOptions } from "./site.js";

/**
 * The docs page as a web-standard handler, with `openapi.json` and `openapi.yaml` under it.
 * Unless the document has `servers`, the API is taken to be one level above the page.
 *
 * @example
 * const docs = webDocs(document, { prefix: "/v1/docs" });
 * const response = await docs(request);
 */
export function webDocs(
  document: AnyDocument,
  options: DocsOptions & {
    /** The path of the page. Defaults to the root. */
    readonly prefix?: string;
  } = {},
): (request: Request) => Promise<Response> {
  const site = createSite(document, options);
  const segments = options.prefix?.split("/").filter(Boolean) ?? [];
  const prefix = new URL(`${["", ...segments].join("/")}/`, "http://localhost").pathname;
  return async ({ url, method, headers }) => {
    const { pathname } = new URL(url);
    const file = pathname.slice(prefix.length);
    if (!`${pathname}/`.startsWith(prefix) || (file !== "" && !site.files.includes(file))) {
      return new Response("Not Found", { status: 404 });
    }
    if (method !== "GET" && method !== "HEAD") {
      return new Response("Method Not Allowed", { status: 405, headers: { allow: "GET, HEAD" } });
    }
    const reply = await site.answer(file, pathname, (name) => headers.get(name));
    return new Response(method === "HEAD" ? null : reply.body, reply);
  };
}
