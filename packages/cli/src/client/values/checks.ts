import {
  discriminatorOf,
  isOptional,
  type ObjectShape,
  type OptionalShape,
  type Shape,
  type StringShape,
  type UnionShape,
} from "@endpoints-ts/schema/shape";
import {
  array,
  type Code,
  call,
  literal,
  member,
  object,
  print,
  quoted,
} from "../../import/code.js";
import type { Names } from "../../import/names.js";
import { arrow } from "../arrow.js";
import { conversionOf, coreOf, type Portable, portable } from "./portable.js";
import type { Survey } from "./survey.js";

/** The formats that the library's own codecs check, and the function that checks each. */
const FORMATS: Readonly<Record<string, string>> = {
  uuid: "uuid",
  email: "email",
  uri: "url",
  date: "date",
  duration: "duration",
  "date-time-local": "localDateTime",
};

/** The constraints that do more than document, if there are any. */
function limitsOf(constraints: object = {}): Code | undefined {
  const limits = Object.entries(constraints).filter(
    ([key, limit]) => key !== "format" && limit !== undefined && limit !== false,
  );
  return limits.length > 0 ? literal(Object.fromEntries(limits)) : undefined;
}

function rule(name: string, constraints: object | undefined): Code | undefined {
  const limits = limitsOf(constraints);
  return limits && call(`$.${name}`, limits);
}

function stringCheck({ constraints, expected, check }: StringShape): Code {
  // A Standard Schema's limits come without a check, and its formats as long patterns.
  if (!check && constraints?.format && constraints.pattern) {
    const limits = call("$.formatLimits", quoted(constraints.format), limitsOf(constraints));
    return call("$.string", limits);
  }
  // Only our own formats say what they expect. In other codecs a format only documents.
  const format = expected && FORMATS[constraints?.format ?? ""];
  return format ? call(`$.${format}`) : call("$.string", rule("stringLimits", constraints));
}

/** Writes shapes as calls of the check functions, and declares the named ones that it meets. */
export class Checks {
  readonly #survey: Survey;
  readonly #names: Names;
  readonly #withSecrets: ReadonlySet<Portable>;
  readonly #withInt64: ReadonlySet<Portable>;
  readonly #declared = new Map<Portable, string>();

  constructor(survey: Survey, names: Names) {
    this.#survey = survey;
    this.#names = names;
    this.#withSecrets = survey.holding((shape) => shape.kind === "annotated" && shape.secret);
    this.#withInt64 = survey.holding((shape) => shape.kind === "number" && shape.reread);
  }

  /** The check of a value that is parsed by itself: a body, a stream's item or a field. */
  whole(shape: Shape): Code {
    return this.#withInt64.has(portable(shape)) ? call("$.exact", this.of(shape)) : this.of(shape);
  }

  of(given: Shape): Code {
    const shape = portable(given);
    const name = this.#survey.nameOf(shape);
    if (name === undefined) return this.#guarded(shape);
    const constant = this.#declared.get(shape) ?? this.#names.take(`check${name}`);
    this.#declared.set(shape, constant);
    return constant;
  }

  /** The declarations of all the named checks that were used. A bundler drops those of no use. */
  declarations(): string[] {
    const declarations: string[] = [];
    for (const [shape, name] of this.#declared) {
      const maker = shape.kind === "lazy" ? "recursive" : "lazy";
      const head = `const ${name}: $.Check = /* @__PURE__ */ $.${maker}(() =>`;
      const body = print(this.#guarded(shape), "  ", 2);
      const fits = head.length + body.length < 97 && !body.includes("\n");
      declarations.push(fits ? `${head} ${body});` : `${head}\n  ${body},\n);`);
    }
    return declarations;
  }

  /** Keeps a secret out of the messages about it, and about what holds it. */
  #guarded(shape: Portable): Code {
    const check = this.#written(shape);
    if (!this.#withSecrets.has(shape) || /optional|lazy/.test(shape.kind)) return check;
    if (shape.kind === "annotated") return shape.secret ? call("$.secret", check) : check;
    // Members that overlap may each repeat what another holds as a secret.
    const overlaps =
      shape.kind === "intersection" ||
      (shape.kind === "union" && !isNullable(shape) && !discriminatorOf(shape));
    return call("$.secret", check, overlaps ? '"overlap"' : '"inside"');
  }

  #written(shape: Portable): Code {
    const of = (inner: Shape): Code => this.of(inner);
    switch (shape.kind) {
      case "any":
        return call("$.unknown");
      case "never":
        return call("$.literal");
      case "null":
        return call("$.literal", "null");
      case "boolean":
        return call("$.boolean");
      case "string":
        return stringCheck(shape);
      case "number":
        return call(shape.integer ? "$.int" : "$.number", rule("numberLimits", shape.constraints));
      case "enum":
        return call("$.literal", ...shape.values.map(literal));
      case "file": {
        const { maxBytes, mediaTypes } = shape;
        const isLimited = maxBytes !== undefined || mediaTypes !== undefined;
        return call("$.file", isLimited ? literal({ maxBytes, mediaTypes }) : undefined);
      }
      case "array":
        return call("$.array", of(shape.item), rule("arrayLimits", shape.constraints));
      case "tuple": {
        const further = shape.rest ? of(shape.rest) : shape.open ? '"drop"' : undefined;
        return call("$.tuple", array(shape.items.map(of)), further);
      }
      case "object":
        return this.#object(shape);
      case "union":
        return this.#union(shape);
      case "intersection":
        return call("$.intersection", ...shape.members.map(of));
      case "optional":
        return call("$.optional", of(shape.inner), fallbackOf(shape));
      case "lazy":
        return of(shape.resolve());
      case "annotated":
        return of(shape.inner);
      case "conversion": {
        const { check, type } = conversionOf(shape);
        if (shape.inner.kind === "number")
          return call("$.int64", limitsOf(shape.inner.constraints));
        return call(`$.${check}`, type ? undefined : of(shape.inner));
      }
    }
  }

  #object({ fields, rest }: ObjectShape): Code {
    const checks = object(fields.map(({ name, shape }) => member(name, this.of(shape))));
    if (!rest) return call("$.object", checks);
    const key = portable(rest.key);
    const isAnyKey = key.kind === "string" && !key.check && !limitsOf(key.constraints);
    const keys = isAnyKey ? [] : [this.of(key), rest.dropsOtherKeys ? '"drop"' : undefined];
    return call("$.object", checks, call("$.rest", this.of(rest.value), ...keys));
  }

  #union(shape: UnionShape): Code {
    const discriminator = discriminatorOf(shape);
    if (discriminator) {
      const variants = [...discriminator.variants].map(([value, variant]) =>
        array([literal(value), this.of(variant)]),
      );
      return call("$.taggedUnion", quoted(discriminator.name), ...variants);
    }
    const members = shape.members.map((one) => this.of(one));
    return isNullable(shape) ? call("$.nullable", members[0]) : call("$.union", ...members);
  }
}

const isNullable = ({ members }: UnionShape): boolean =>
  members.length === 2 && members[1]?.kind === "null";

/** What stands for an absent value: a default, or whatever the inner shape makes of absence. */
function fallbackOf(shape: OptionalShape): Code | undefined {
  if (shape.default) return arrow("", literal(shape.default()));
  const asksInner = shape.defers && coreOf(shape.inner).kind !== "any" && isOptional(shape.inner);
  return asksInner ? "() => undefined" : undefined;
}
