import { CommandError } from "../command.js";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * A place in a document: its value and its JSON pointer. Reading a part that is missing or of the
 * wrong type gives nothing, never an exception. One place is always the same cursor.
 */
export class Cursor {
  readonly value: unknown;
  readonly file: string;
  readonly pointer: string;
  readonly key: string;
  readonly root: Cursor;
  #children: Map<string, Cursor> | undefined;

  constructor(value: unknown, file: string, parent?: Cursor, key = "") {
    this.value = value;
    this.file = file;
    this.key = key;
    this.root = parent?.root ?? this;
    this.pointer = parent
      ? `${parent.pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`
      : "#";
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  /** The member of that name, or the item at that index. */
  at(key: string): Cursor {
    this.#children ??= new Map();
    const child = this.#children.get(key) ?? new Cursor(this.get(key), this.file, this, key);
    this.#children.set(key, child);
    return child;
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
    const value = this.get(key);
    return isRecord(value) ? Object.keys(value).map((name) => this.at(key).at(name)) : [];
  }

  items(key: string): Cursor[] {
    const value = this.get(key);
    return Array.isArray(value) ? value.map((_, index) => this.at(key).at(String(index))) : [];
  }

  texts(key: string): string[] {
    return this.items(key).flatMap((item) => this.at(key).text(item.key) ?? []);
  }

  /** An error about this place. */
  problem(message: string): CommandError {
    return new CommandError(`${this.file}, at ${this.pointer}: ${message}`);
  }
}
