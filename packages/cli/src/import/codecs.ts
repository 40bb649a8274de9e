import {
  array,
  type Code,
  call,
  type Entry,
  literal,
  member,
  object,
  optionalLiteral,
  options,
} from "./code.js";
import type { Helper } from "./helpers.js";
import type { ImportOptions } from "./options.js";
import { mergedMembers } from "./overlap.js";
import { type Constant, referencesIn } from "./plan.js";
import type { Repeats } from "./repeats.js";
import {
  allowsAnything,
  type Constraints,
  type Definition,
  type Docs,
  dereferenced,
  type Field,
  type ObjectType,
  type Type,
  type UnionType,
} from "./types.js";
import { formatCodec, valueCode } from "./values.js";
import type { Warn } from "./warnings.js";

/** The text of a doc comment. */
export function commentOf({ description, deprecated }: Docs): string | undefined {
  return [description, deprecated && "@deprecated"].filter(Boolean).join("\n") || undefined;
}

/** Writes types as codecs. */
export class CodecWriter {
  readonly #constants: ReadonlyMap<Definition, Constant>;
  readonly #warn: Warn;
  readonly #options: ImportOptions;
  readonly #inRequests: ReadonlySet<Type>;
  readonly repeats: Repeats;
  /** The constants written so far, whose fields can be read at once. */
  readonly declared: Set<Definition> = new Set();
  readonly helpers: Set<Helper> = new Set();

  constructor(
    constants: ReadonlyMap<Definition, Constant>,
    inRequests: ReadonlySet<Type>,
    repeats: Repeats,
    options: ImportOptions,
    warn: Warn,
  ) {
    this.#constants = constants;
    this.#inRequests = inRequests;
    this.repeats = repeats;
    this.#options = options;
    this.#warn = warn;
  }

  /**
   * The codec of a JSON body, or of a field or an item in one. A schema without `type` lets other
   * types pass there. A named object, or one that a handler is given, is taken to mean an object.
   */
  value(type: Type): Code {
    const [only, ...others] = (type.kind === "union" ? type.members : [type]).filter(
      ({ kind }) => kind !== "null",
    );
    const plain = only && others.length === 0 ? dereferenced(only) : undefined;
    const staysObject = plain?.kind === "object" && (only !== plain || this.#inRequests.has(plain));
    if (!plain?.isImplied || staysObject || this.#options.plainCodecs) return this.codec(type);
    const implied = literal(plain.kind === "tuple" ? "array" : plain.kind);
    return this.#helped("orAnotherType", implied, this.codec(type));
  }

  #helped(helper: Helper, ...args: Code[]): Code {
    this.helpers.add(helper);
    return call(helper, ...args);
  }

  codec(type: Type): Code {
    return this.repeats.share(type, this.spelledOut(type), (one) => this.#isDeclared(one));
  }

  #isDeclared(definition: Definition): boolean {
    if (this.#constants.has(definition)) return this.declared.has(definition);
    return referencesIn(definition.type()).every((one) => this.#isDeclared(one));
  }

  /** The codec itself, also where it has a constant. */
  spelledOut(type: Type): Code {
    switch (type.kind) {
      case "any":
        return "t.unknown";
      case "never":
      case "null":
        return `t.${type.kind}`;
      case "boolean":
        return "s.boolean()";
      case "file":
        return call("s.file", options({ mediaTypes: optionalLiteral(type.mediaTypes) }));
      case "string": {
        const name = formatCodec(type.constraints);
        return name ? `s.${name}()` : call("s.string", settings(type.constraints));
      }
      case "integer":
      case "number":
        return call(type.kind === "integer" ? "s.int" : "s.number", settings(type.constraints));
      case "int64":
        return call("s.int64", settings(type.constraints));
      case "enum":
        return type.values.length === 1
          ? call("t.literal", literal(type.values[0]))
          : call("s.enumeration", literal(type.values));
      case "array":
        return call(
          type.joined ? "s.commaSeparated" : "s.array",
          type.inText ? this.codec(type.item) : this.value(type.item),
          settings(type.constraints),
        );
      case "tuple":
        return call("s.tuple", array(type.items.map((item) => this.value(item))));
      case "object":
        return this.#object(type);
      case "union":
        return this.#union(type);
      case "ref":
        return (
          this.#constants.get(type.definition)?.identifier ?? this.codec(type.definition.type())
        );
    }
  }

  /** A field as an entry of an object of codecs. A parameter or a form's field is `inText`. */
  entry(field: Field, inText: boolean): Entry {
    const fallback = field.default && valueCode(field.type, field.default.value);
    if (field.default && fallback === undefined) {
      this.#warn(field.default, "this default does not fit its schema, so it is left out");
    }
    if (field.at && field.required && allowsAnything(field.type)) {
      this.#warn(field.at, `"${field.name}" may be anything, which includes being left out`);
    }
    const bare = inText ? this.codec(field.type) : this.value(field.type);
    const codec = this.styled(this.annotated(bare, field.type, field.docs), field);
    const value = fallback
      ? call("s.withDefault", codec, fallback)
      : field.required
        ? codec
        : call("s.optional", codec);
    return member(field.name, value, commentOf(field.docs));
  }

  /** The codec of a parameter or of a form's field, in its style. */
  styled(codec: Code, { name, style }: Pick<Field, "name" | "style">): Code {
    if (!style) return codec;
    if (style.name === "deepObject") {
      return call("s.bracketed", style.isText ? this.#helped("orText", codec) : codec);
    }
    if (style.isText) return this.#helped("matrixText", literal(name), literal(style.explode));
    return call("s.styled", codec, literal({ style: style.name, explode: style.explode }));
  }

  /** The codec with its name, and with its documentation where that is to stay in the description. */
  annotated(codec: Code, type: Type, docs: Docs, name?: string): Code {
    const kept = this.#options.descriptions ? docs : {};
    const example = kept.example === undefined ? undefined : valueCode(type, kept.example);
    const annotations = options({
      name: optionalLiteral(name),
      description: optionalLiteral(kept.description),
      examples: example && array([example]),
      deprecated: kept.deprecated ? "true" : undefined,
    });
    return annotations ? call("s.annotate", codec, annotations) : codec;
  }

  #object({ fields, rest, bases }: ObjectType): Code {
    if (fields.length === 0 && rest && rest.kind !== "never")
      return call("s.record", "t.string", this.value(rest));
    const entries: Entry[] = [];
    const inherited = new Set<string>();
    for (const base of bases) {
      const [constant, type] = [this.#constants.get(base), base.type()];
      if (!constant || constant.isTyped || !this.declared.has(base) || type.kind !== "object")
        continue;
      const same = type.fields.filter(({ source }) =>
        fields.some((field) => field.source === source),
      );
      // A later spread must not put back a field that differs, nor bring one that is left out.
      const fits = type.fields.every(({ name }) => fields.some((field) => field.name === name));
      if (same.length === 0 || !fits) continue;
      entries.push({ value: `...${constant.identifier}.props` });
      for (const field of type.fields)
        inherited[same.includes(field) ? "add" : "delete"](field.name);
    }
    const own = fields
      .filter(({ name }) => !inherited.has(name))
      .map((field) => this.entry(field, false));
    return call(
      "s.object",
      object([...entries, ...own]),
      rest && options({ rest: this.value(rest) }),
    );
  }

  #union({ members: all, tag, isAnyOf }: UnionType): Code {
    const members = all.filter(({ kind }) => kind !== "null");
    const known = openValues(members);
    if (known) {
      const open = call("s.openEnumeration", literal(known));
      return members.length < all.length ? call("s.nullable", open) : open;
    }
    const merged = isAnyOf && !this.#options.plainCodecs ? mergedMembers(members) : [];
    const codecs = members.filter((one) => !merged.includes(one)).map((one) => this.codec(one));
    if (merged.length > 0) {
      codecs.push(this.#helped("anyOf", array(merged.map((one) => this.codec(one)))));
    }
    const union =
      codecs[0] && codecs.length === 1
        ? codecs[0]
        : tag !== undefined && isTaggedBy(tag, members)
          ? call("s.taggedUnion", literal(tag), array(codecs))
          : call("s.union", array(codecs));
    return members.length < all.length ? call("s.nullable", union) : union;
  }
}

const settings = (constraints: Constraints): Code | undefined =>
  Object.values(constraints).some((value) => value !== undefined)
    ? literal(constraints)
    : undefined;

/** The listed strings of a union whose only other member is any string. */
function openValues([listed, other, ...more]: readonly Type[]): readonly unknown[] | undefined {
  const isOpen = other?.kind === "string" && !settings(other.constraints) && more.length === 0;
  const values = isOpen && listed?.kind === "enum" ? listed.values : [];
  return values.length > 0 && values.every((one) => typeof one === "string") ? values : undefined;
}

function isTaggedBy(tag: string, members: readonly Type[]): boolean {
  const values = members.map(dereferenced).flatMap((type): readonly unknown[] => {
    const field = type.kind === "object" ? type.fields.find(({ name }) => name === tag) : undefined;
    const tagType = field?.required ? dereferenced(field.type) : undefined;
    return tagType?.kind === "enum" ? tagType.values : [undefined];
  });
  return !values.includes(undefined) && new Set(values).size === values.length;
}
