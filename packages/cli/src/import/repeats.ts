import type { Code } from "./code.js";
import { constantText } from "./declarations.js";
import { camelCase, type Names } from "./names.js";
import { referencesIn } from "./plan.js";
import { type Definition, type Field, innerTypes, type Type } from "./types.js";

/** Fewer fields or listed values than this read better in place. */
const LEAST_SIZE = 6;

interface Repeat {
  /** The name of the field that first has it. */
  readonly hint: string;
  uses: number;
  identifier?: string;
}

/** Gives one constant to an object or an enum that the document spells out in several places. */
export class Repeats {
  readonly #identifiers: Names;
  readonly #inRequests: ReadonlySet<Type>;
  /** Equal for types whose code is the same. */
  readonly #ids = new Map<unknown, number>();
  readonly #repeats = new Map<number, Repeat>();
  readonly #seen = new Set<unknown>();
  #pending: string[] = [];

  constructor(identifiers: Names, inRequests: ReadonlySet<Type>) {
    this.#identifiers = identifiers;
    this.#inRequests = inRequests;
  }

  /** Counts a type that will be written, and those inside it. */
  count(type: Type, hint: string): void {
    if ((type.kind === "object" || type.kind === "enum") && sizeOf(type) >= LEAST_SIZE) {
      const repeat = this.#repeats.get(this.#idOf(type)) ?? { hint, uses: 0 };
      this.#repeats.set(this.#idOf(type), repeat);
      if (repeat.uses++ > 0) return;
    }
    this.countInside(type, hint);
  }

  /** As `count`, for a type that has a constant already. */
  countInside(type: Type, hint: string): void {
    if (type.kind === "ref" && !type.definition.isComponent && this.#isNew(type.definition)) {
      this.countInside(type.definition.type(), type.definition.hint);
    }
    if (type.kind !== "object") {
      for (const inner of innerTypes(type)) this.count(inner, hint);
      return;
    }
    // An inherited field is written once, by the schema that it comes from.
    for (const field of type.fields)
      if (this.#isNew(field.source)) this.count(field.type, field.name);
    if (type.rest) this.count(type.rest, hint);
  }

  /** The constant of a repeated type, unless it refers to something that is declared later. */
  share(type: Type, code: Code, isDeclared: (definition: Definition) => boolean): Code {
    const repeat = this.#repeats.get(this.#idOf(type));
    if (!repeat || repeat.uses < 2) return code;
    if (!repeat.identifier && referencesIn(type).every(isDeclared)) {
      const noun = type.kind === "enum" ? "enum" : "object";
      repeat.identifier = this.#identifiers.take(camelCase(`${repeat.hint || "shared"} ${noun}`));
      this.#pending.push(constantText(`const ${repeat.identifier}`, code));
    }
    return repeat.identifier ?? code;
  }

  /** A declaration, after the constants that were first needed to write it. */
  before(declaration: string): string {
    const all = [...this.#pending, declaration];
    this.#pending = [];
    return all.join("\n\n");
  }

  #isNew(thing: unknown): boolean {
    return !this.#seen.has(thing) && Boolean(this.#seen.add(thing));
  }

  #number(thing: unknown): number {
    const id = this.#ids.get(thing) ?? this.#ids.size;
    this.#ids.set(thing, id);
    return id;
  }

  #idOf(type: Type): number {
    const id = this.#ids.get(type) ?? this.#number(JSON.stringify(this.#traitsOf(type)));
    this.#ids.set(type, id);
    return id;
  }

  #traitsOf(type: Type): unknown {
    if (type.kind === "ref") return this.#number(type.definition);
    const ofField = (field: Field): unknown => [
      field.name,
      field.required,
      field.default?.value,
      field.docs,
    ];
    const own =
      type.kind === "object"
        ? [type.fields.map(ofField), type.isImplied, type.isImplied && this.#inRequests.has(type)]
        : { ...type, item: undefined, items: undefined, members: undefined };
    return [own, innerTypes(type).map((inner) => this.#idOf(inner))];
  }
}

function sizeOf(type: Type): number {
  const own =
    type.kind === "enum" ? type.values.length : type.kind === "object" ? type.fields.length : 0;
  return innerTypes(type).reduce((sum, inner) => sum + sizeOf(inner), own);
}
