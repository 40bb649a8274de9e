import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { codingQuality } from "@endpoints-ts/core/internal";
import type { AnyDocument } from "../openapi/open-api.js";
import { toJson, toYaml } from "../print.js";
import { pageOf, policyOf, startScriptOf } from "./page.js";
import { findSwaggerUi } from "./swagger-ui.js";

/** Settings of the docs page. */
export interface DocsOptions {
  /** The title of the browser's tab. Defaults to the document's. */
  readonly title?: string;
  /** Swagger UI's own settings, as far as JSON can hold them, such as `{ filter: true }`. */
  readonly swaggerUi?: Readonly<Record<string, unknown>>;
}

/** What a host sends. */
export interface DocsReply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array<ArrayBuffer>;
}

/** The docs page and its files, for any host. */
export interface DocsSite {
  readonly files: readonly string[];
  /** Answers for one of `files`, or for the page when `file` is empty. `path` is the request's. */
  answer(file: string, path: string, header: (name: string) => unknown): Promise<DocsReply>;
}

/** A request's URL without its query. */
export const pathOf = (url: string = "/"): string => url.replace(/[?#].*/s, "");

const PACKAGED = [
  "swagger-ui-bundle.js",
  "swagger-ui.css",
  "index.css",
  "favicon-32x32.png",
  "oauth2-redirect.html",
  "oauth2-redirect.js",
];

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".json": "application/json; charset=utf-8",
  ".yaml": "application/yaml; charset=utf-8",
};

interface Prepared {
  readonly plain: Uint8Array<ArrayBuffer>;
  readonly packed: Uint8Array<ArrayBuffer>;
  readonly etag: string;
}

async function prepare(content: string | Promise<Buffer>): Promise<Prepared> {
  const plain = Buffer.from(await content);
  const etag = `W/"${createHash("sha256").update(plain).digest("base64url")}"`;
  return { plain, packed: Buffer.from(await promisify(gzip)(plain)), etag };
}

export function createSite(document: AnyDocument, options: DocsOptions): DocsSite {
  if (typeof document?.openapi !== "string" || !document.info) {
    throw new TypeError("The docs page needs a document, such as openApi(api, { info })");
  }
  const folder = findSwaggerUi();
  const policy = policyOf(document);
  const hasServers = Boolean(document.servers?.length);

  /** The part of a request's path on which a file's content depends. */
  const variantOf = (file: string, path: string): string => {
    const segments = path.split("/");
    if (file === "") return segments.at(-1) ? `./${segments.at(-1)}/` : "./";
    if (hasServers || !file.startsWith("openapi.")) return "";
    return segments.filter(Boolean).slice(0, -2).join("/");
  };
  const contentOf = (file: string, variant: string): string | Promise<Buffer> => {
    if (file === "") return pageOf(options.title ?? document.info.title, variant);
    if (file === "start.js") return startScriptOf(hasServers, options.swaggerUi ?? {});
    if (PACKAGED.includes(file)) return readFile(join(folder, file));
    const { openapi, info, servers, ...rest } = document;
    const served = variant
      ? { openapi, info, servers: [{ url: `/${variant}` }], ...rest }
      : document;
    return file === "openapi.json" ? toJson(served) : toYaml(served);
  };
  // Only the latest variant of each file is kept, so requests cannot make this grow.
  const latest = new Map<string, { variant: string; prepared: Prepared }>();

  return {
    files: ["openapi.json", "openapi.yaml", "start.js", ...PACKAGED],
    async answer(file, path, header) {
      const variant = variantOf(file, path);
      let kept = latest.get(file);
      if (kept?.variant !== variant) {
        kept = { variant, prepared: await prepare(contentOf(file, variant)) };
        latest.set(file, kept);
      }
      const { plain, packed, etag } = kept.prepared;
      const caching = { etag, "cache-control": "no-cache", vary: "Accept-Encoding" };
      if (`${header("if-none-match")}`.includes(etag.slice(2))) {
        return { status: 304, headers: caching };
      }
      const isPacked = codingQuality(`${header("accept-encoding")}`, "gzip") > 0;
      const mediaType = MEDIA_TYPES[extname(file)];
      const headers = {
        ...caching,
        "content-type": mediaType ?? "text/html; charset=utf-8",
        "x-content-type-options": "nosniff",
        ...(!mediaType && { "content-security-policy": policy }),
        ...(isPacked && { "content-encoding": "gzip" }),
      };
      return { status: 200, headers, body: isPacked ? packed : plain };
    },
  };
}
