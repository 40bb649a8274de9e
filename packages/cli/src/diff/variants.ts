import { createHash } from "node:crypto";
import { boundOf, limitOf, type Message } from "../document/keywords.js";
import { someOf } from "../text.js";
import type { Pair } from "./change.js";
import { formatOf } from "./constraints.js";
import { fieldsOf } from "./fields.js";
import { type Kind, nameOf, type Shape, shapeOf, subschemas } from "./shape.js";

/** The likeness of members that look the same as deep as is looked. */
const twin = 100;

const family = ({ type }: Kind): string => (type === "integer" ? "number" : type);

export const comparable = (kinds: Pair<Kind>): boolean => family(kinds.old) === family(kinds.new);

/** Finds which member of the old union became which of the new, whatever their order and names. */
export class VariantMatcher {
  readonly #message: Message;
  readonly #prints = new Map<string, string>();
  readonly #tags = new Map<string, Map<string, string[]>>();

  constructor(message: Message) {
    this.#message = message;
  }

  match(kinds: Pair<readonly Kind[]>): Pair<Kind>[] {
    const candidates = kinds.old
      .flatMap((old) => kinds.new.map((kind) => ({ old, new: kind })))
      .filter(comparable);
    if (candidates.length <= 1) return candidates;
    const ranked = candidates
      .filter((pair) => !this.tagsDiffer(pair) && !this.#areStrangers(pair))
      .map((pair) => ({ pair, score: this.#likeness(pair) }))
      .sort((a, b) => b.score - a.score);
    // A member that has a twin did not turn into something else, even if a repeat took the twin.
    const twins = new Set(
      ranked.flatMap(({ pair, score }) => (score >= twin ? [pair.old, pair.new] : [])),
    );
    const taken = new Set<Kind>();
    return ranked.flatMap(({ pair, score }) => {
      if (taken.has(pair.old) || taken.has(pair.new)) return [];
      if (score < twin && (twins.has(pair.old) || twins.has(pair.new))) return [];
      taken.add(pair.old).add(pair.new);
      return [pair];
    });
  }

  /** Whether some field, such as `kind`, has no value in common. */
  tagsDiffer(kinds: Pair<Kind>): boolean {
    const others = this.#tagsOf(kinds.new);
    return [...this.#tagsOf(kinds.old)].some(
      ([name, values]) => others.get(name)?.every((value) => !values.includes(value)) ?? false,
    );
  }

  /** Whether two objects have fields, none in common, and not one name. */
  #areStrangers(kinds: Pair<Kind>): boolean {
    const [before, after] = [kinds.old, kinds.new].map((kind) => [
      ...fieldsOf(kind, this.#message).keys(),
    ]);
    if (!before?.length || !after?.length || before.some((name) => after.includes(name)))
      return false;
    return nameOf(kinds.old) === undefined || nameOf(kinds.old) !== nameOf(kinds.new);
  }

  /** A member of a union in words. */
  describe(kind: Kind): string {
    if (kind.type === "any") return "any value";
    const [tag] = [...this.#tagsOf(kind)].filter(([, values]) => values.length === 1);
    const noun = `${/^[aio]/.test(kind.type) ? "an" : "a"} ${kind.type}`;
    const detail = tag ? `${tag[0]}: ${tag[1][0]}` : (nameOf(kind) ?? formatOf(kind));
    if (detail) return `${noun} (${detail})`;
    const fields = [...fieldsOf(kind, this.#message).keys()];
    return fields.length > 0 ? `${noun} (with ${someOf(fields, 3)})` : noun;
  }

  #tagsOf(kind: Kind): Map<string, string[]> {
    const known = this.#tags.get(kind.key);
    if (known) return known;
    const tags = new Map<string, string[]>();
    for (const [name, field] of fieldsOf(kind, this.#message)) {
      const { kinds, values } = shapeOf(field.schemas);
      if (kinds.length === 0 && values.size > 0) tags.set(name, [...values.keys()]);
    }
    this.#tags.set(kind.key, tags);
    return tags;
  }

  #likeness(kinds: Pair<Kind>): number {
    const alike = [1, 2, 5].findLast(
      (depth) => this.#print(kinds.old, depth) === this.#print(kinds.new, depth),
    );
    const named = nameOf(kinds.old) !== undefined && nameOf(kinds.old) === nameOf(kinds.new);
    const before = fieldsOf(kinds.old, this.#message);
    const after = [...fieldsOf(kinds.new, this.#message).keys()];
    const shared = after.filter((name) => before.has(name)).length;
    const overlap = shared / (before.size + after.length - shared || 1);
    return (alike === 5 ? twin : (alike ?? 0)) + (named ? 10 : 0) + 5 * overlap;
  }

  /** Equal for kinds that look the same down to this depth. */
  #print(kind: Kind, depth: number): string {
    if (depth === 0 || kind.type === "any") return kind.type;
    const key = `${depth} ${kind.key}`;
    const known = this.#prints.get(key);
    if (known) return known;
    const printShape = ({ values, kinds }: Shape): string[] =>
      [...values.keys(), ...kinds.map((inner) => this.#print(inner, depth - 1))].sort();
    const fields = [...fieldsOf(kind, this.#message)].map(
      ([name, { required, schemas }]) => `${name} ${required} ${printShape(shapeOf(schemas))}`,
    );
    const rest = subschemas(kind, kind.type === "array" ? "items" : "additionalProperties");
    const traits = [
      [kind.type, formatOf(kind), boundOf(kind.parts, "minimum"), boundOf(kind.parts, "maximum")],
      ["minLength", "maxLength", "minItems", "maxItems"].map((name) => limitOf(kind.parts, name)),
      kind.parts.flatMap((part) => part.text("pattern") ?? []),
      fields.sort(),
      printShape(shapeOf(rest)),
    ];
    const print = createHash("sha1").update(JSON.stringify(traits)).digest("base64");
    this.#prints.set(key, print);
    return print;
  }
}
