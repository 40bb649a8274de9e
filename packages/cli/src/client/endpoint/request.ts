import type { AnyEndpoint } from "@endpoints-ts/core";
import {
  type EntityNode,
  formatsOf,
  type LeafPart,
  leavesOf,
  type ParameterPart,
  type Part,
  pathOf,
  type SegmentPart,
} from "@endpoints-ts/core/interpreter";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { type Code, call, member, object, print, quoted } from "../../import/code.js";
import { camelCase, type Names, pascalCase } from "../../import/names.js";
import type { Scope } from "../scope.js";
import { acceptsUndefined, type Member, objectType } from "../type-text.js";
import { coreOf } from "../values/portable.js";
import { bodyOf, warnOfMapping } from "./bodies.js";
import { memberOf, parameterCode, sentFieldOf } from "./parameters.js";

/** A parameter of an endpoint's function. */
export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly description: string | undefined;
  /** What the function passes on for it. */
  readonly value: string;
}

/** Literal text of the path, or the code that writes one value. */
type Step = { readonly text: string } | { readonly code: Code };

const RECORD_NAMES = { query: "query", header: "headers", cookie: "cookies", setCookie: "cookies" };

/** Steps as code, with literal text that follows other text joined to it. */
function codesOf(steps: readonly Step[]): Code[] {
  const joined: Step[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    if (last && "text" in last && "text" in step)
      joined.splice(-1, 1, { text: last.text + step.text });
    else joined.push(step);
  }
  return joined.map((step) => ("text" in step ? quoted(step.text) : step.code));
}

/** Reads a request as the parameters of a function, and the steps that write them. */
export class RequestWriter {
  readonly parameters: Parameter[] = [];
  readonly codes: readonly Code[];
  readonly #endpoint: AnyEndpoint;
  readonly #label: string;
  readonly #typeName: string;
  readonly #scope: Scope;
  readonly #names: Names;
  readonly #path: readonly LeafPart[];

  /** `names` is the scope of the function's parameters. */
  constructor(
    endpoint: AnyEndpoint,
    place: { label: string; typeName: string },
    scope: Scope,
    names: Names,
  ) {
    this.#endpoint = endpoint;
    this.#label = place.label;
    this.#typeName = place.typeName;
    this.#scope = scope;
    this.#names = names;
    this.#path = pathOf(endpoint.request.parts);
    this.codes = codesOf(endpoint.request.parts.flatMap((part) => this.#steps(part)));
  }

  #add(wanted: string, { type, isOptional = false, docs }: Omit<Member, "key">): Parameter {
    const base = camelCase(wanted) || "value";
    const name = this.#names.take(base, `${base}Value`);
    const brief = this.#scope.brief(this.#typeName + pascalCase(wanted), type);
    const parameter = {
      name,
      type: brief,
      isOptional,
      description: docs?.description,
      value: name,
    };
    this.parameters.push(parameter);
    return parameter;
  }

  #addRecord(name: string, members: readonly Member[]): void {
    const isOptional = members.every((one) => one.isOptional);
    this.#add(name, { type: objectType(members), isOptional });
  }

  #literal(part: Extract<Part, { kind: "literal" }>): Step[] {
    return this.#path.includes(part) ? [{ text: `/${encodeURI(part.text)}` }] : [];
  }

  #parameter(part: ParameterPart | SegmentPart): Code {
    return parameterCode(part, leavesOf(this.#endpoint.request.parts), this.#scope);
  }

  #steps(part: Part): Step[] {
    const scope = this.#scope;
    switch (part.kind) {
      case "literal":
        return this.#literal(part);
      case "remainingSegments":
        this.#add(part.name, { type: "string", docs: part.docs });
        return [{ code: call("$.remainingSegments", quoted(part.name)) }];
      case "body":
        return [{ code: this.#body(part.entity) }];
      case "record": {
        const members = part.parts.map((field) => sentFieldOf(field, scope));
        this.#addRecord(RECORD_NAMES[part.parts[0]?.kind ?? "query"], members);
        return [{ code: call("$.fields", ...part.parts.map((one) => this.#parameter(one))) }];
      }
      case "mapped":
        if (part.names) return [{ code: this.#namedSegments(part.parts) }];
        return this.#mapped(part);
      default:
        this.#add(part.name, memberOf(part, "sent", scope));
        return [{ code: this.#parameter(part) }];
    }
  }

  #mapped({ parts, mapping }: Extract<Part, { kind: "mapped" }>): Step[] {
    warnOfMapping(mapping, `${this.#label} request`, this.#scope);
    const steps = parts.flatMap((inner) => this.#steps(inner));
    const place = mapping.codec && leavesOf(parts)[0]?.kind;
    return place ? [{ code: call("$.schemaFields", quoted(place), ...codesOf(steps)) }] : steps;
  }

  #namedSegments(parts: readonly Part[]): Code {
    const segments = parts.filter((part) => part.kind === "segment");
    const members = segments.map((part) => memberOf(part, "sent", this.#scope));
    this.#addRecord(
      "params",
      members.map((one) => ({ ...one, isOptional: false })),
    );
    const steps = parts.flatMap((part): Step[] => {
      if (part.kind === "segment") return [{ code: this.#parameter(part) }];
      return part.kind === "literal" ? this.#literal(part) : [];
    });
    return call("$.fields", ...codesOf(steps));
  }

  #body(entity: EntityNode): Code {
    const scope = this.#scope;
    const site = {
      label: `${this.#label} body`,
      view: "sent",
      scope,
      isWholeRequest: true,
    } as const;
    const [format] = formatsOf(entity);
    const docs = { description: format?.description };
    const { variant } = this.#endpoint;
    const whole = format?.kind === "json" ? coreOf(shapeOf(format.codec)) : undefined;
    const own = variant && whole?.kind === "intersection" ? whole.members[1] : undefined;
    if (!variant || !format || !own) {
      const { type, code, isOptional } = bodyOf(entity, site);
      this.#add("body", { type, docs, isOptional: isOptional ?? acceptsUndefined(type) });
      return code;
    }
    // The tag of a multiplexed request is added for the caller. A record's own entry is refused.
    const { name, ...parameter } = this.#add("body", { type: scope.types.of(own, "sent"), docs });
    const core = coreOf(own);
    const isOpen =
      core.kind === "object" && core.rest && core.fields.every((one) => one.name !== variant.tag);
    const entries = [{ value: `...${name}` }, member(variant.tag, quoted(variant.value))];
    const value = print(object(isOpen ? entries.reverse() : entries), "  ", 0);
    this.parameters.splice(-1, 1, { ...parameter, name, value });
    return bodyOf(format, site).code;
  }
}
