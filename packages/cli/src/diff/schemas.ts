import { placeOfField, typeOfValue } from "../document/keywords.js";
import { someOf } from "../text.js";
import {
  align,
  both,
  breaks,
  type Direction,
  type Finding,
  inBoth,
  orRenamed,
  type Pair,
  presenceChange,
} from "./change.js";
import { admits, compareConstraints } from "./constraints.js";
import { defaultOf, type Field, fieldsOf, isClosed, meaningOf, stepTo } from "./fields.js";
import { Level } from "./levels.js";
import { compareOpenMembers } from "./open-enums.js";
import { type Kind, type Medium, type Schemas, type Shape, shapeOf, subschemas } from "./shape.js";
import { comparable, VariantMatcher } from "./variants.js";

/** Compares the schemas of one direction. Each pair is compared once, however often it is used. */
export class SchemaComparer {
  readonly direction: Direction;
  readonly #variants: VariantMatcher;
  readonly #levels = new Map<string, Level>();

  constructor(direction: Direction) {
    this.direction = direction;
    this.#variants = new VariantMatcher(direction.message);
  }

  /** Each difference once, at the shortest path that leads to it from `place`. */
  compare(schemas: Pair<Schemas>, place: string, medium: Medium): Finding[] {
    const level = this.#shapes(schemas, medium);
    level.prune();
    return level.collect(place);
  }

  /** A default matters where a request may leave the value out. */
  compareDefaults(schemas: Pair<Schemas>, place: string): Finding[] {
    if (this.direction.message === "response") return [];
    const found = both(schemas, defaultOf);
    if (meaningOf(found.old?.value) === meaningOf(found.new?.value)) return [];
    const text = both(found, (at) => (at?.value === null ? undefined : JSON.stringify(at?.value)));
    const message = `default changed from ${text.old ?? "none"} to ${text.new ?? "none"}`;
    const at = { old: found.old ?? schemas.old[0], new: found.new ?? schemas.new[0] };
    return [{ effect: "harmless", place, message, at }];
  }

  #once(pair: Pair<Shape | Kind>, fill: (level: Level) => void): Level {
    const key = `${pair.old.key}|${pair.new.key}`;
    const known = this.#levels.get(key);
    if (known) return known;
    const level = new Level();
    this.#levels.set(key, level);
    fill(level);
    return level;
  }

  #shapes(schemas: Pair<Schemas>, medium: Medium): Level {
    const shapes = both(schemas, (one) => shapeOf(one, medium));
    return this.#once(shapes, (level) => {
      const { findings } = level;
      const matched = this.#variants.match(both(shapes, ({ kinds }) => kinds));
      for (const pair of matched) level.add("", () => this.#kinds(pair));
      const at = both(shapes, (shape) => shape.at);
      const lost = this.#onlyIn("old", shapes, matched);
      const gained = this.#onlyIn("new", shapes, matched);
      findings.push(...compareOpenMembers(shapes));
      if (lost && gained) {
        const message = `no longer allows ${lost}; now allows ${gained}`;
        findings.push({ effect: "replaces", place: "", message, at });
      } else if (lost) {
        const left = shapes.new.kinds.length === 0 && shapes.old.kinds.length > 0;
        const now = left || shapes.old.kinds[0]?.type === "any" ? this.#describe(shapes.new) : "";
        const message = now ? `now allows only ${now}` : `no longer allows ${lost}`;
        findings.push({ effect: "narrows", place: "", message, at });
      } else if (gained) {
        findings.push({ effect: "widens", place: "", message: `now allows ${gained}`, at });
      }
    });
  }

  /** In words, what one version allows and the other does not, beyond the kinds that were paired. */
  #onlyIn(side: "old" | "new", shapes: Pair<Shape>, matched: Pair<Kind>[]): string {
    const [own, other] = side === "old" ? [shapes.old, shapes.new] : [shapes.new, shapes.old];
    const values = [...own.values].filter(
      ([text, value]) => !other.values.has(text) && !other.kinds.some((k) => admits(k, value)),
    );
    const covers = (wide: Kind, narrow: Kind): boolean => {
      if (wide.type === "any") return true;
      const pair = side === "old" ? { old: narrow, new: wide } : { old: wide, new: narrow };
      if (!comparable(pair) || this.#variants.tagsDiffer(pair)) return false;
      const direction = { ...this.direction, clientSends: side === "old" };
      // A variant that would accept a value and ignore its fields does not stand in for it.
      return !this.#kinds(pair)
        .collect("")
        .some(({ effect, onlyIn }) => breaks(effect, direction) || onlyIn === side);
    };
    const paired = new Set(matched.map((pair) => pair[side]));
    const kinds = own.kinds.filter(
      (kind) => !paired.has(kind) && !other.kinds.some((wide) => covers(wide, kind)),
    );
    return this.#describe({ values: new Map(values), kinds });
  }

  #describe({ values, kinds }: Pick<Shape, "values" | "kinds">): string {
    const all = [...new Set([...kinds.map((k) => this.#variants.describe(k)), ...values.keys()])];
    return someOf(all, 8);
  }

  #kinds(kinds: Pair<Kind>): Level {
    return this.#once(kinds, (level) => {
      if (kinds.old.type !== kinds.new.type) {
        const effect = kinds.new.type === "integer" ? "narrows" : "widens";
        const message = `type changed from ${kinds.old.type} to ${kinds.new.type}`;
        level.findings.push({ effect, place: "", message, at: both(kinds, ({ at }) => at) });
      }
      level.findings.push(...compareConstraints(kinds));
      const embedded = both(kinds, (kind) => subschemas(kind, "contentSchema"));
      if (embedded.old[0].exists || embedded.new[0].exists) {
        level.add("", () => this.#shapes(embedded, "json"));
      }
      if (kinds.old.type === "array") this.#items(kinds, level);
      if (kinds.old.type === "object") this.#fields(kinds, level);
    });
  }

  #items(kinds: Pair<Kind>, level: Level): void {
    const leading = both(kinds, ({ parts }) => parts.flatMap((part) => part.items("prefixItems")));
    const rest = both(kinds, (kind) => subschemas(kind, "items"));
    const length = Math.max(leading.old.length, leading.new.length);
    for (let index = 0; index < length; index++) {
      const [old, now] = [leading.old[index], leading.new[index]];
      const pair: Pair<Schemas> = { old: old ? [old] : rest.old, new: now ? [now] : rest.new };
      level.add(`[${index}]`, () => this.#shapes(pair, kinds.old.inside));
    }
    level.add("[]", () => this.#shapes(rest, kinds.old.inside));
  }

  #fields(kinds: Pair<Kind>, level: Level): void {
    const { findings } = level;
    const closed = both(kinds, isClosed);
    const others = both(kinds, (kind) => subschemas(kind, "additionalProperties"));
    const fields = align(both(kinds, (kind) => fieldsOf(kind, this.direction.message)));
    const addedLike = (gone: Field): string[] =>
      fields.flatMap(([name, field]) =>
        !field.old && field.new && typesOf(field.new) === typesOf(gone) ? name : [],
      );
    for (const [name, field] of fields) {
      const place = stepTo(name);
      const schemas = {
        old: field.old?.schemas ?? others.old,
        new: field.new?.schemas ?? others.new,
      };
      const at = both(
        kinds,
        (kind) => placeOfField(kind.parts, name) ?? kind.at.at("properties").at(name),
      );
      const change = presenceChange(both(field, (one) => one?.required));
      const successors = field.old && !field.new ? addedLike(field.old) : [];
      if (change) findings.push(orRenamed({ ...change, place, at }, successors));
      if (inBoth(field)) {
        level.add(place, () => this.#shapes(schemas, kinds.old.inside));
        const optional = !field.old.required && !field.new.required;
        if (optional) findings.push(...this.compareDefaults(schemas, place));
      } else if (field.old && closed.new) {
        findings.push({ effect: "narrows", place, message: "now refused as unknown", at });
      } else if (field.new && closed.old) {
        findings.push({ effect: "widens", place, message: "was refused as unknown", at });
      }
    }
    if (closed.old !== closed.new) {
      const message = `${closed.new ? "no longer" : "now"} allows unknown fields`;
      const at = both(others, ([first]) => first);
      findings.push({ effect: closed.new ? "narrows" : "widens", place: "", message, at });
    } else if (!closed.old) {
      level.add(".*", () => this.#shapes(others, kinds.old.inside));
    }
  }
}

function typesOf({ schemas }: Field): string {
  const { kinds, values } = shapeOf(schemas);
  const types = [...kinds.map(({ type }) => type), ...[...values.values()].map(typeOfValue)];
  return [...new Set(types)].sort().join();
}
