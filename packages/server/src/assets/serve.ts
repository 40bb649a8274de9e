import { realpath } from "node:fs/promises";
import { relative } from "node:path";
import type { AssetRequest, AssetResponse } from "@endpoints-ts/core";
import type { Context } from "../context.js";
import { CallContext } from "../pipeline/call.js";
import { digestCache } from "./digests.js";
import { directoryOf, type Entry, isServableName, locate } from "./locate.js";
import { copiesOf, preferredCopy } from "./precompressed.js";
import { sendFile } from "./send-file.js";

/** Settings of `serveAssets`. */
export interface ServeAssetsOptions {
  /** The files that stand for their directory, tried in order. Default: `["index.html"]`. */
  readonly index?: readonly string[];
  /** Whether `name.br` and `name.gz` are sent for `name` where accepted. Default: `true`. */
  readonly precompressed?: boolean;
  /** The `Cache-Control` of a request with no digest. Default: `"no-cache"`, so always revalidate. */
  readonly cacheControl?: string;
}

/** Relative, so that it is right under any prefix and can name no other host. */
function withFinalSlash(url: string): string {
  const [, name, query] = /([^/?]*)(\?.*)?$/s.exec(url.replace(/^[^?]*\//, "")) ?? [];
  const location = `./${name}/${query ?? ""}`;
  return location.replace(/[\x7f-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
}

/**
 * The handler of an `assets` endpoint, which serves the files of a directory. It never serves a
 * dotfile or anything outside the directory, wherever a link leads.
 *
 * @example
 * implement(api, { files: serveAssets(new URL("../public", import.meta.url)) })
 */
export function serveAssets(
  directory: string | URL,
  options: ServeAssetsOptions = {},
): (asset: AssetRequest, context: Context) => Promise<AssetResponse> {
  const { index = ["index.html"], precompressed = true, cacheControl = "no-cache" } = options;
  const named = directoryOf(directory);
  const odd = index.find((name) => !isServableName(name) || name.includes("/"));
  if (odd !== undefined) throw new TypeError(`index has "${odd}", which is no plain file name`);
  const digestOf = digestCache();

  const findFile = async (
    root: string,
    path: string,
  ): Promise<{ names: string[]; file: Entry; isIndex: boolean } | undefined> => {
    const names = path === "" ? [] : path.replace(/\/$/, "").split("/");
    const entry = await locate(root, names);
    if (entry === undefined) return undefined;
    if (entry.stats.isFile()) {
      return path.endsWith("/") ? undefined : { names, file: entry, isIndex: false };
    }
    for (const name of index) {
      const file = await locate(root, [...names, name]);
      if (file?.stats.isFile()) return { names: [...names, name], file, isIndex: true };
    }
  };

  return async ({ path, digest, headers: given }, context) => {
    // RFC 9110 defines ranges for GET alone.
    const isHead = CallContext.exchangeOf(context)?.method === "HEAD";
    const headers = isHead ? { ...given, range: undefined } : given;
    // Resolved each time, because a deployment may point a link at its new release.
    const root = await realpath(named);
    const found = await findFile(root, path);
    if (found === undefined) return { status: 404 };
    const { names, file, isIndex } = found;
    // Without the slash, the index's relative links would lead to the directory above.
    if (isIndex && !path.endsWith("/") && !/^[^?]*\/(\?|$)/.test(context.url)) {
      return { status: 301, headers: { location: withFinalSlash(context.url) } };
    }

    const copies = precompressed ? await copiesOf(root, names, file) : [];
    // A piece of a compressed file is of no use to a client that inflates what it gets.
    const copy = headers?.range
      ? undefined
      : preferredCopy(copies, context.header("accept-encoding"));
    const isCurrent = digest && digest === (await digestOf(relative(root, file.real), file));
    const audience = context.operation.auth.length > 0 ? "private" : "public";
    const forEver = `${audience}, max-age=31536000, immutable`;
    const caching = {
      "cache-control": isCurrent ? forEver : digest ? "no-cache" : cacheControl,
      vary: copies.length > 0 ? "Accept-Encoding" : undefined,
    };
    return sendFile({ ...(copy ?? file), name: names.join("/"), caching }, headers);
  };
}
