import * as s from "@endpoints-ts/schema";
import * as t from "io-ts";
import { byteChunks, type StreamSource } from "../body/stream.js";
import { withParts } from "../model/describe.js";
import type { Extended } from "../model/docs.js";
import type { Validated } from "../model/mapping.js";
import type { Slots, Views } from "../model/slots.js";
import { type Path, path } from "../request/path.js";
import { qs } from "../request/query-string.js";
import { get, type Request } from "../request/request.js";
import { remainingSegments } from "../request/segment.js";
import { oneOf } from "../response/alternatives.js";
import { type Response, response } from "../response/response.js";
import { notFound, notModified, ok, preconditionFailed, redirect } from "../response/statuses.js";
import type { Auth, SchemesIn } from "./auth.js";
import { type Endpoint, type EndpointOptions, endpoint } from "./endpoint.js";

/** A file's digest by its path, as `assetDigests` computes them. */
export type AssetDigests = Readonly<Record<string, string>>;

/** A request for a file. */
export interface AssetRequest {
  /** Under the directory and not percent-encoded, such as `css/red fox.css`. */
  readonly path: string;
  /** Travels as `?v=`. If it is the file's, the answer may be cached for ever. */
  readonly digest?: string | undefined;
  readonly headers?: {
    readonly range?: string | undefined;
    readonly "if-range"?: string | undefined;
    readonly "if-match"?: string | undefined;
    readonly "if-none-match"?: string | undefined;
    readonly "if-modified-since"?: string | undefined;
    readonly "if-unmodified-since"?: string | undefined;
  };
}

// Aliases, since a user's declaration file can spell those out, and could not name an interface.
type CacheHeaders = {
  etag: string;
  "last-modified": string;
  "cache-control": string;
  vary?: string | undefined;
};

type FileHeaders = CacheHeaders & {
  "content-type": string;
  /** Of the bytes as they travel. */
  "content-length"?: number | undefined;
  /** How the bytes travel. A client has undone it by the time that they are read. */
  "content-encoding"?: string | undefined;
  "accept-ranges"?: string | undefined;
  "x-content-type-options"?: string | undefined;
};

/** The answer to a request for a file. A handler may give any source of bytes as the body. */
export type AssetResponse<Body = AsyncIterable<Uint8Array>> =
  | { status: 200; body: Body; headers: FileHeaders }
  | { status: 206; body: Body; headers: FileHeaders & { "content-range": string } }
  | { status: 301; headers: { location: string } }
  | { status: 304; headers: CacheHeaders }
  | { status: 404 }
  | { status: 412 }
  | { status: 416; headers: { "content-range": string } };

/** The options of `endpoint`, and the digests that a client puts into URLs. */
export interface AssetsOptions<A extends Auth = Auth, F = unknown> extends EndpointOptions<A, F> {
  readonly digests?: AssetDigests;
}

type RequestSlot = Views<string | AssetRequest, AssetRequest>;
type ResponseSlot = Views<AssetResponse<StreamSource<Uint8Array>>, AssetResponse>;

function decodePath(encoded: string): Validated<string> {
  // A proxy or hook that guards a path would not see %2F as a slash.
  if (/%2f/i.test(encoded)) return { _tag: "Left", left: "has an escaped slash" };
  try {
    return { _tag: "Right", right: decodeURIComponent(encoded) };
  } catch {
    return { _tag: "Left", left: "is not valid percent-encoded UTF-8" };
  }
}

const encodePath = (plain: string): string => plain.split("/").map(encodeURIComponent).join("/");

function assetRequest(digests: AssetDigests): Request<[string | AssetRequest]> {
  const text = s.optional(t.string);
  const file = remainingSegments("path", { description: "The file's path." });
  const description = "The file's digest. If it matches, the answer may be cached for ever.";
  return get(path(file.xmapPartial(decodePath, encodePath)).query(qs("v", text, { description })))
    .addHeaders({
      range: text,
      "if-range": text,
      "if-match": text,
      "if-none-match": text,
      "if-modified-since": text,
      "if-unmodified-since": text,
    })
    .xmap<string | AssetRequest>(
      ([path, digest, headers]) => ({ path, digest, headers }),
      (given) => {
        const asset: AssetRequest = typeof given === "string" ? { path: given } : given;
        const path = asset.path.replace(/^\//, "");
        const known = Object.hasOwn(digests, path) ? digests[path] : undefined;
        return [path, asset.digest ?? known, asset.headers];
      },
    );
}

function assetResponse(): Response<[ResponseSlot]> {
  const text = s.optional(t.string);
  const cache = {
    etag: t.string,
    "last-modified": t.string,
    "cache-control": t.string,
    vary: text,
  };
  const file = {
    ...cache,
    "content-type": t.string,
    "content-length": s.optional(s.int({ minimum: 0 })),
    "content-encoding": text,
    "accept-ranges": text,
    "x-content-type-options": text,
  };
  const range = { "content-range": t.string };
  const body = byteChunks({ mediaType: "*/*" });
  const answers = oneOf(
    ok(body, { description: "The file" }).addHeaders(file),
    response(206, body, { description: "A range of the file" }).addHeaders({ ...file, ...range }),
    redirect(301, { description: "The path names a directory, and lacks its final slash" }),
    notModified().addHeaders(cache),
    notFound(),
    preconditionFailed(),
    response(416).addHeaders(range),
  );
  // The same union under a name, which keeps it short in an editor.
  return answers as Response<never>;
}

/**
 * The files under a path. `serveAssets` makes its handler, and `urlOf` a file's URL.
 *
 * @example
 * const files = assets(path("static"), { digests });
 * urlOf(files, "css/site.css"); // "/static/css/site.css?v=…"
 */
export function assets<Prefix extends Slots, A extends Auth = never, F = unknown>(
  prefix: Path<Prefix>,
  { digests = {}, ...options }: Extended<AssetsOptions<A, F>> = {},
): Endpoint<[...Prefix, ...[asset: RequestSlot]], [ResponseSlot], SchemesIn<A>, F> {
  if (prefix?.kind !== "path") throw new TypeError('assets needs a path, such as path("static")');
  const own = assetRequest(digests);
  const request = withParts<Request<[...Prefix, RequestSlot]>>(own, [
    ...prefix.parts,
    ...own.parts,
  ]);
  return endpoint(request, assetResponse(), options);
}
