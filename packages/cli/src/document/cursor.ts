import { CommandError } from "../command.js";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Follows the references at a place to the thing itself. */
export type Follow = (place: Cursor) => Cursor;

/** The file whose whole content a cursor stands at. */
export interface Origin {
  readonly file: string;
  readonly follow?: Follow;
  /** For a file that a document refers to: the document, and the path from its folder. */
  readonly root?: Cursor;
  readonly name?: string;
}

/**
 * A place in a document: its value and its JSON pointer. Reading a part that is missing or of the
 * wrong type gives nothing. One place is always the same cursor.
 */
export class Cursor {
  readonly value: unknown;
  readonly file: string;
  /** In another file than the document's own, it starts with that file's name. */
  readonly pointer: string;
  readonly key: string;
  readonly parent: Cursor | undefined;
  /** The whole of this place's file. */
  readonly top: Cursor;
  /** The document. */
  readonly root: Cursor;
  readonly #follow: Follow | undefined;
  #children: Map<string, Cursor> | undefined;

  constructor(value: unknown, within: Cursor | Origin, key = "") {
    const isChild = within instanceof Cursor;
    this.value = value;
    this.file = within.file;
    this.key = key;
    this.parent = isChild ? within : undefined;
    this.top = isChild ? within.top : this;
    this.root = within.root ?? this;
    this.#follow = isChild ? within.#follow : within.follow;
    this.pointer = isChild
      ? `${within.pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`
      : `${within.name ?? ""}#`;
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  /** The member of that name, or the item at that index. */
  at(key: string): Cursor {
    this.#children ??= new Map();
    const child = this.#children.get(key) ?? new Cursor(this.get(key), this, key);
    this.#children.set(key, child);
    return child;
  }

  /** This place under the key of a reference to it. Its parts are the same cursors. */
  named(key: string): Cursor {
    if (key === this.key) return this;
    const alias = Object.assign(new Cursor(this.value, this, key), { pointer: this.pointer });
    this.#children ??= new Map();
    alias.#children = this.#children;
    return alias;
  }

  get(key: string): unknown {
    const { value } = this;
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return has ? Reflect.get(value, key) : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    // YAML reads `version: 1` and `name: 404` as numbers.
    return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
  }

  /** Also a number that was written in quotes. */
  number(key: string): number | undefined {
    const written = this.get(key);
    const value = typeof written === "string" && written.trim() ? Number(written) : written;
    return typeof value === "number" && Number.isFinite(value) ? value : undefined;
  }

  flag(key: string): boolean {
    const value = this.get(key);
    return value === true || (typeof value === "string" && /^(true|yes)$/i.test(value));
  }

  members(key: string): Cursor[] {
    const map = this.#collection(key);
    return isRecord(map?.value) ? Object.keys(map.value).map((name) => map.at(name)) : [];
  }

  items(key: string): Cursor[] {
    const list = this.#collection(key);
    return Array.isArray(list?.value) ? list.value.map((_, index) => list.at(String(index))) : [];
  }

  texts(key: string): string[] {
    return this.items(key).flatMap((item) => item.parent?.text(item.key) ?? []);
  }

  /** OpenAPI allows no `$ref` for a whole map or list, but documents in several files have them. */
  #collection(key: string): Cursor | undefined {
    const value = this.get(key);
    if (value === undefined) return undefined;
    const isReference = isRecord(value) && typeof value.$ref === "string";
    return isReference && this.#follow ? this.#follow(this.at(key)) : this.at(key);
  }

  /** An error about this place. */
  problem(message: string): CommandError {
    const pointer = this.pointer.slice(this.top.pointer.length - 1);
    return new CommandError(`${this.file}, at ${pointer}: ${message}`);
  }
}
