import { schemaNameOf, writtenAt } from "../document/components.js";
import type { Cursor } from "../document/cursor.js";
import { subtypesAt, tagSchemaOf } from "../document/discriminators.js";
import {
  commonTypes,
  impliedType,
  isNullable,
  type JsonType,
  listedValues,
  type Message,
} from "../document/keywords.js";
import { leadsToItself, saysItAll } from "./aliases.js";
import { arrayType, type Inside, objectType } from "./collections.js";
import { isDirectional } from "./direction.js";
import { adapted } from "./drift.js";
import { allAgree, allowsNull, docsOf, flatten, listsNull, targetOf, unionsIn } from "./flatten.js";
import type { ImportOptions } from "./options.js";
import { hasRivalLists, overlapping } from "./overlap.js";
import { enumType, numberType, stringType } from "./scalars.js";
import { anyType, type Definition, innerTypes, type Type, unionOf } from "./types.js";
import { warnOfUnchecked } from "./unchecked.js";
import type { Warn } from "./warnings.js";

/** What holds around a member of a union. */
interface Around {
  readonly parts: readonly Cursor[];
  readonly bases: readonly Cursor[];
  /** The unions whose member has been chosen. */
  readonly chosen: readonly Cursor[];
  /** In how many ways the unions that stand side by side have been combined so far. */
  readonly ways: number;
  /** Whether the result is the whole of a definition, and so has a name already. */
  readonly isNamed: boolean;
}

const nothingAround: Around = { parts: [], bases: [], chosen: [], ways: 1, isNamed: false };
const maxWays = 200;

/** Turns a document's schemas into types. */
export class Translator {
  readonly #warn: Warn;
  readonly #options: ImportOptions;
  readonly #definitions = new Map<string, Definition>();
  readonly #inRequests: Type[] = [];
  /** Each union with its members, which can be looked into only when all is translated. */
  readonly #untagged: [at: Cursor, members: Type[]][] = [];

  constructor(warn: Warn, options: ImportOptions) {
    this.#options = options;
    this.#warn = warn;
  }

  inside(message: Message): Inside {
    const translate = (schemas: readonly Cursor[]): Type => {
      const [only, ...others] = schemas;
      const subtypes = only && others.length === 0 ? subtypesAt(only) : undefined;
      if (!subtypes) return this.#translate(schemas, message, nothingAround);
      const hint = `Any ${flatten(schemas).bases[0]?.key}`;
      const type: Type = { kind: "ref", definition: this.definitionAt(subtypes, message, hint) };
      return schemas.some(isNullable) ? unionOf([type, { kind: "null" }]) : type;
    };
    const noting = (schemas: readonly Cursor[]): Type => {
      const type = translate(schemas);
      if (message === "request") this.#inRequests.push(type);
      return type;
    };
    return { message, warn: this.#warn, options: this.#options, translate: noting };
  }

  /** Every type that some request holds, at any depth. */
  typesInRequests(): ReadonlySet<Type> {
    const reached = new Set(this.#inRequests);
    for (const type of reached) {
      const definitions =
        type.kind === "ref" ? [type.definition] : type.kind === "object" ? type.bases : [];
      for (const inner of [...innerTypes(type), ...definitions.map((one) => one.type())])
        reached.add(inner);
    }
    return reached;
  }

  /** What becomes of a value that fits several members of a union. */
  warnOfOverlaps(): void {
    for (const [at, members] of this.#untagged) {
      if (at.key === "oneOf" && overlapping(members).length > 0)
        this.#warn(at, "a value may fit several members of this oneOf, and is then accepted");
      if (at.key === "anyOf" && hasRivalLists(members))
        this.#warn(at, "a list may fit several members of this anyOf, and keeps the fields of one");
    }
  }

  /** The definition of the schema at a place that others refer to. */
  definitionAt(place: Cursor, message: Message, wanted?: string): Definition {
    const at = writtenAt(place);
    const name = schemaNameOf(at);
    const hint = name ?? wanted ?? at.key;
    const only = isDirectional(at) ? message : undefined;
    const docs = docsOf(flatten([at]).own.slice(0, 1), hint);
    const details = { hint, at, isComponent: name !== undefined, only, docs };
    return this.#define(at.pointer, details, () => {
      if (!leadsToItself(at))
        return this.#translate([at], message, { ...nothingAround, isNamed: true });
      this.#warn(at, "this schema is defined as itself, so it allows anything");
      return anyType;
    });
  }

  #define(key: string, details: Omit<Definition, "type">, make: () => Type): Definition {
    const known = this.#definitions.get(`${details.only} ${key}`);
    if (known) return known;
    let made: Type | undefined;
    const definition = { ...details, type: (): Type => (made ??= make()) };
    this.#definitions.set(`${details.only} ${key}`, definition);
    return definition;
  }

  #translate(schemas: readonly Cursor[], message: Message, outer: Around): Type {
    const flat = flatten(schemas);
    const parts = [...new Set([...outer.parts, ...flat.parts])];
    if (parts.some(({ value }) => value === false)) return { kind: "never" };
    for (const part of flat.own.filter((own) => targetOf(own)?.exists === false)) {
      this.#warn(part, `"${part.text("$ref")}" names nothing, so this allows anything`);
    }
    for (const part of flat.own) warnOfUnchecked(part, this.#warn);
    const nullable =
      allAgree([
        ...schemas.map(allowsNull),
        ...outer.parts.map((part) => (listsNull(part) === false ? false : undefined)),
      ]) === true;
    const withNull = (type: Type): Type => (nullable ? unionOf([type, { kind: "null" }]) : type);

    const base = flat.bases.find(
      (target) => (nullable || !allowsNull(target)) && saysItAll(target, parts, outer.chosen),
    );
    if (base) {
      const type: Type = { kind: "ref", definition: this.definitionAt(base, message) };
      return allowsNull(base) ? type : withNull(type);
    }
    for (const part of flat.parts) warnOfUnchecked(part, this.#warn);
    const around = { ...outer, parts, bases: [...new Set([...outer.bases, ...flat.bases])] };
    const union = this.#union(around, outer, message);
    if (union)
      return parts.some((part) => part.flag("nullable") || listsNull(part))
        ? withNull(union)
        : union;
    return withNull(this.#single(around, message));
  }

  #union(around: Around, outer: Around, message: Message): Type | undefined {
    const [owner, keyword = ""] =
      unionsIn(around.parts).find(([part, key]) => !around.chosen.includes(part.at(key))) ?? [];
    if (!owner) return undefined;
    const listed = owner.items(keyword);
    // A variant that extends the union which lists it is that variant, and none of the others.
    const heir = listed.find((member) => around.parts.some((part) => part === targetOf(member)));
    const members = heir ? [heir] : listed;
    const ways = (outer.parts.includes(owner) ? outer.ways : 1) * members.length;
    const chosen = [...around.chosen, owner.at(keyword)];
    const inner = { ...around, chosen, ways, isNamed: around.isNamed && heir !== undefined };
    if (outer.parts.includes(owner) && ways > maxWays) {
      for (const part of around.parts)
        this.#warn(part, "too many unions combine here, and some are not checked");
      return this.#translate([], message, inner);
    }
    const tag = owner.at("discriminator").text("propertyName");
    const types = members.map((member) => {
      const schemas = [...(heir ? [] : [member]), ...tagSchemaOf(owner, member)];
      return this.#translate(schemas, message, inner);
    });
    const union = unionOf(types, tag);
    if (tag !== undefined) return union;
    this.#untagged.push([owner.at(keyword), types]);
    return keyword === "anyOf" && union.kind === "union" ? { ...union, isAnyOf: true } : union;
  }

  #single({ parts, bases, isNamed }: Around, message: Message): Type {
    const [at] = parts.toReversed();
    if (!at) return anyType;
    const declared = commonTypes(parts);
    const listed = listedValues(parts);
    const enumerated = listed && enumType(listed, declared);
    if (enumerated) return adapted(enumerated, parts, this.#options);
    if (listed)
      this.#warn(at, "the listed values cannot be an enum of this type, so they are not checked");
    if (declared?.length === 0) {
      // In a union, such a member is merely ruled out.
      if (unionsIn(parts).length > 0) return { kind: "never" };
      this.#warn(at, "no value has all of these types, so this allows anything");
      return anyType;
    }
    const types = declared ?? [impliedType(parts)];
    const isImplied = !declared && types[0] !== undefined;
    if (isImplied) this.#warn(at, `this has no type, so it is typed as "${types[0]}"`);
    const make = (): Type => {
      const type = unionOf(types.map((one) => this.#ofType(one, parts, bases, message)));
      return isImplied ? { ...type, isImplied } : type;
    };
    if (
      isNamed ||
      bases.length === 0 ||
      !types.some((type) => type === "object" || type === "array")
    )
      return make();
    // What is merged from references may contain itself, which takes a name.
    const only = parts.some(isDirectional) ? message : undefined;
    const hint = `${bases.at(-1)?.key} variant`;
    const key = parts.map(({ pointer }) => pointer).join(" ");
    const details = { hint, at, isComponent: false, only, docs: {} };
    return { kind: "ref", definition: this.#define(`merged ${key}`, details, make) };
  }

  #ofType(
    type: JsonType | undefined,
    parts: readonly Cursor[],
    bases: readonly Cursor[],
    message: Message,
  ): Type {
    switch (type) {
      case undefined:
        return anyType;
      case "null":
        return { kind: "never" };
      case "boolean":
        return { kind: "boolean" };
      case "string":
        return adapted(stringType(parts, this.#warn), parts, this.#options);
      case "number":
      case "integer":
        return adapted(numberType(type, parts, this.#warn), parts, this.#options);
      case "array":
        return arrayType(parts, this.inside(message));
      case "object":
        return objectType(
          parts,
          bases.map((base) => this.definitionAt(base, message)),
          this.inside(message),
        );
    }
  }
}
