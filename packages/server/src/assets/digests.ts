import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, realpath } from "node:fs/promises";
import type { AssetDigests } from "@endpoints-ts/core";
import { directoryOf, type Entry, locate } from "./locate.js";

async function digestOf({ real }: Entry): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(real)) hash.update(chunk);
  return hash.digest("hex").slice(0, 16);
}

/** Gives a file's present digest, and reads the file again only when it has changed. */
export function digestCache(): (name: string, file: Entry) => Promise<string> {
  const known = new Map<string, { version: string; digest: Promise<string> }>();
  return (name, file) => {
    const { ino, size, mtimeMs, ctimeMs } = file.stats;
    const version = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    const earlier = known.get(name);
    if (earlier?.version === version) return earlier.digest;
    const digest = digestOf(file);
    known.set(name, { version, digest });
    digest.catch(() => known.delete(name));
    return digest;
  };
}

/**
 * The digest of each file that `serveAssets` would serve from a directory, by its path. It is
 * plain JSON, for a build to write out or a server to send to its pages.
 *
 * @example
 * await assetDigests("public"); // { "css/site.css": "9f86d081884c7d65" }
 */
export async function assetDigests(directory: string | URL): Promise<AssetDigests> {
  const root = await realpath(directoryOf(directory));
  const digests: [string, string][] = [];
  const walk = async (names: readonly string[], above: readonly string[]): Promise<void> => {
    const entry = await locate(root, names);
    if (entry?.stats.isFile()) digests.push([names.join("/"), await digestOf(entry)]);
    // A link may lead back to a directory that holds it.
    if (!entry?.stats.isDirectory() || above.includes(entry.real)) return;
    const listed = new Set((await readdir(entry.real)).sort());
    for (const name of listed) {
      const isCopy = /\.(br|gz)$/.test(name) && listed.has(name.slice(0, -3));
      if (!isCopy) await walk([...names, name], [...above, entry.real]);
    }
  };
  await walk([], []);
  return Object.fromEntries(digests);
}
