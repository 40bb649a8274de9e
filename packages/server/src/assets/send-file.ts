import { basename, dirname } from "node:path";
import type { Readable } from "node:stream";
import type { AssetRequest, AssetResponse } from "@endpoints-ts/core";
import { ignore, mapStream } from "@endpoints-ts/wire";
import type send from "@fastify/send";
import type { Entry } from "./locate.js";

/** One file or compressed copy, and what to say of it. */
export interface Representation extends Entry {
  /** The name that was asked for, which decides the media type. */
  readonly name: string;
  readonly coding?: string;
  readonly caching: { readonly "cache-control": string; readonly vary: string | undefined };
}

let loading: Promise<typeof send> | undefined;

function sender(): Promise<typeof send> {
  loading ??= import("@fastify/send").then(
    (module) => module.default,
    (cause) => {
      throw new Error("serveAssets needs @fastify/send: npm install @fastify/send", { cause });
    },
  );
  return loading;
}

/**
 * The request's conditions as the sender must see them. Its tags are weak, which no `If-Range` may
 * match, and say nothing of a coding; ours are the same tags made strong, with the coding added.
 */
function conditionsOf(given: AssetRequest["headers"], { stats }: Entry, suffix: string): object {
  const entries = Object.entries(given ?? {}).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const inSendersTerms = value.replace(/(W\/)?"([^"]*)"/g, (_, weak, tag: string) => {
      const canMatch = tag.endsWith(suffix) && (!weak || name === "if-none-match");
      return canMatch ? `W/"${tag.slice(0, tag.length - suffix.length)}"` : '"other"';
    });
    return [[name, inSendersTerms]];
  });
  const headers: Record<string, string> = Object.fromEntries(entries);
  // RFC 9110: a date must match exactly, and a suffix longer than the file is all of it.
  const since = headers["if-range"];
  if (since && !since.includes('"') && since !== stats.mtime.toUTCString()) delete headers.range;
  if (Number(/^bytes=-(\d+)$/.exec(headers.range ?? "")?.[1]) > stats.size)
    headers.range = "bytes=0-";
  if (headers["if-match"]) delete headers["if-unmodified-since"];
  return headers;
}

/** A file that shrinks while it is read must break the response, which has promised a length. */
function exactly(length: number, stream: Readable): AsyncIterable<Uint8Array> {
  let left = length;
  // Reading reports an error too, and this keeps one from being uncaught before reading starts.
  return mapStream<Uint8Array, Uint8Array>(stream.on("error", ignore), ({ done, value }) => {
    left -= done ? 0 : value.length;
    if (done ? left > 0 : left < 0) throw new Error("The file changed while it was sent");
    return done ? [] : [value];
  });
}

/** Answers with a file, or with what the request's conditions and range make of it. */
export async function sendFile(
  file: Representation,
  conditions: AssetRequest["headers"],
): Promise<AssetResponse> {
  const send = await sender();
  const suffix = file.coding ? `-${file.coding}` : "";
  // The sender asks for a Node request, and reads only these two fields.
  const request = { method: "GET", headers: conditionsOf(conditions, file, suffix) } as never;
  const result = await send(request, encodeURIComponent(basename(file.real)), {
    root: dirname(file.real),
    index: false,
    cacheControl: false,
    contentType: false,
  });
  const { statusCode: status, headers: sent, stream } = result;
  const range = { "content-range": `${sent["Content-Range"]}` };
  if (status === 416) return { status, headers: range };
  if (status === 412) return { status };
  if (result.type === "error" && status >= 500) throw result.metadata.error;
  if (result.type !== "file") return { status: 404 };

  const cache = {
    ...file.caching,
    etag: `${sent.ETag?.slice("W/".length, -1)}${suffix}"`,
    "last-modified": `${sent["Last-Modified"]}`,
  };
  if (status === 304) return { status, headers: cache };
  const type = send.mime.getType(file.name) ?? "application/octet-stream";
  const length = Number(sent["Content-Length"]);
  const headers = {
    ...cache,
    "content-type": send.isUtf8MimeType(type) ? `${type}; charset=utf-8` : type,
    "content-length": length,
    "content-encoding": file.coding,
    "accept-ranges": "bytes",
    "x-content-type-options": "nosniff",
  };
  const body = exactly(length, stream);
  return status === 206
    ? { status, body, headers: { ...headers, ...range } }
    : { status: 200, body, headers };
}
