import { readFileSync, statSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { reasonOf } from "../files.js";
import { Cursor, type Follow, isRecord } from "./cursor.js";
import { decodeText } from "./decode.js";
import { parseData } from "./parse.js";

/** How the data of each file is changed as it is read. */
export type Respell = (data: unknown) => unknown;

/** The files of one document, read as references ask for them, and the schemas that have an id. */
export class Sources {
  readonly root: Cursor;
  readonly #follow: Follow;
  readonly #respell: Respell;
  readonly #files = new Map<string, Cursor>();
  /** By `$id`, and by `$id#anchor`. */
  readonly #identified = new Map<string, Cursor>();
  readonly #indexed = new Set<Cursor>();

  constructor(data: unknown, file: string, follow: Follow, respell: Respell) {
    this.root = new Cursor(data, { file, follow });
    this.#follow = follow;
    this.#respell = respell;
    this.#files.set(resolve(file), this.root);
  }

  /** The schema with this `$id`, or with this anchor after the `#`, in the files read so far. */
  identified(uri: string): Cursor | undefined {
    for (const top of this.#files.values()) {
      if (!this.#indexed.has(top)) this.#index(top, new Set());
      this.#indexed.add(top);
    }
    return this.#identified.get(uri);
  }

  /** The content of a local file. Errors are reported at `from`, the place of the reference. */
  file(url: URL, from: Cursor): Cursor {
    const path = fileURLToPath(url);
    const known = this.#files.get(path);
    if (known) return known;
    const folder = dirname(this.root.file);
    const name = relative(folder, path);
    const file = join(folder, name);
    const data = this.#respell(parseData(decodeText(readLocal(file, from), file), file));
    const top = new Cursor(
      data,
      { file, follow: this.#follow, root: this.root, name: name.split(sep).join("/") },
      parse(path).name,
    );
    this.#files.set(path, top);
    return top;
  }

  #index(place: Cursor, seen: Set<unknown>): void {
    const { value } = place;
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    const anchors = ["$anchor", "$dynamicAnchor"].flatMap((key) => place.text(key) ?? []);
    const id = place.text("$id");
    if (id?.startsWith("#")) anchors.push(id.slice(1));
    const uris = anchors.map((anchor) => `${baseOf(place).uri}#${anchor}`);
    if (hasId(place)) uris.push(baseOf(place).uri);
    for (const uri of uris) if (!this.#identified.has(uri)) this.#identified.set(uri, place);
    for (const [key, inner] of Object.entries(value)) {
      const isExample = /^examples?$/.test(key) && !/^(properties|schemas)$/.test(place.key);
      if (typeof inner === "object" && !isExample) this.#index(place.at(key), seen);
    }
  }
}

function readLocal(file: string, from: Cursor): Uint8Array {
  try {
    // Reading a pipe or a device might never end.
    if (!statSync(file).isFile()) throw new Error("it is not a file");
    return readFileSync(file);
  } catch (error) {
    throw from.problem(`cannot read ${file}: ${reasonOf(error)}.`);
  }
}

/** What a relative reference is resolved against. */
export interface Base {
  readonly uri: string;
  readonly at: Cursor;
}

const hasId = ({ value }: Cursor): boolean =>
  isRecord(value) && typeof value.$id === "string" && !value.$id.startsWith("#");

const fileBases = new WeakMap<Cursor, Base>();

/** The file that a place is in. */
export function fileOf({ top }: Cursor): Base {
  const base = fileBases.get(top) ?? { uri: pathToFileURL(top.file).href, at: top };
  fileBases.set(top, base);
  return base;
}

/** The nearest schema with an `$id` around a place, or else its file. */
export function baseOf(place: Cursor): Base {
  let at: Cursor | undefined = place;
  while (at && !hasId(at)) at = at.parent;
  if (!at) return fileOf(place);
  const id = (at.text("$id") ?? "").replace(/#$/, "");
  return { uri: absolute(id, at.parent ? baseOf(at.parent) : fileOf(at)), at };
}

/** A reference as an absolute URI, or as it is where the base is one such as `urn:x`. */
export const absolute = (reference: string, base: Base): string =>
  URL.canParse(reference, base.uri) ? new URL(reference, base.uri).href : reference;
