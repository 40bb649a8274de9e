import {
  type ParameterPart,
  type Part,
  type ResponseNode,
  responseArityOf,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import {
  array,
  type Code,
  call,
  literal,
  member,
  object,
  options,
  quoted,
} from "../../import/code.js";
import { arrow } from "../arrow.js";
import type { Scope } from "../scope.js";
import {
  generic,
  listed,
  type Member,
  objectType,
  unionType,
  withoutUndefined,
} from "../type-text.js";
import { bodyOf, eitherType, warnOfMapping } from "./bodies.js";
import { fieldCode, memberOf } from "./parameters.js";

/** One answer that a response can be: what is read from it, and the slots that are made of that. */
interface Answer {
  readonly status: StatusNode["status"];
  body?: Code;
  readonly headers: Code[];
  /** Expressions over `body`, `headers` and `status`. */
  slots: Code[];
  usesStatus?: boolean;
}

/** The answers of a response, and the type of each of its slots. */
interface Reading {
  readonly answers: Answer[];
  readonly types: string[];
}

export interface ResponseSite {
  readonly label: string;
  /** The answer to a HEAD request describes a body and does not hold it. */
  readonly isHead: boolean;
  readonly scope: Scope;
  readonly headers: readonly string[];
}

const oneValue = (slots: readonly Code[]): Code =>
  slots.length > 1 ? array(slots) : (slots[0] ?? "undefined");

const oneType = (types: readonly string[]): string =>
  types.length > 1 ? listed("[", types, "]") : (types[0] ?? "void");

/** Adds a header or a cookie to what is read from an answer. */
function readHeader(part: ParameterPart, answer: Answer, scope: Scope): [Code, Member] {
  const own = memberOf(part, "received", scope);
  const isCookie = part.kind === "setCookie";
  const reader = isCookie ? "$.setCookie" : "$.responseHeader";
  const index = answer.headers.push(call(reader, quoted(part.name), fieldCode(part, scope)));
  // Browsers hide cookies, so a client can count on none.
  const type = isCookie
    ? `${generic("$.SetCookie", withoutUndefined(own.type))} | undefined`
    : own.type;
  return [`headers[${index - 1}]`, { ...own, type, isOptional: false }];
}

/** Adds parts to what is read from an answer. Gives each one's value and type. */
function readParts(parts: readonly Part[], answer: Answer, site: ResponseSite): [Code, string][] {
  const { label, scope } = site;
  return parts.map((part): [Code, string] => {
    if (part.kind === "body") {
      const { type, code } = bodyOf(part.entity, { ...site, view: "received" });
      answer.body = code;
      return ["body", site.isHead ? "undefined" : type];
    }
    if (part.kind === "record") {
      const read = part.parts.map((one) => [one.name, ...readHeader(one, answer, scope)] as const);
      const value = object(read.map(([name, code]) => member(name, code)));
      return [value, objectType(read.map(([, , own]) => own))];
    }
    if (part.kind === "mapped") {
      warnOfMapping(part.mapping, label, scope);
      const inner = readParts(part.parts, answer, site);
      return [oneValue(inner.map(([code]) => code)), oneType(inner.map(([, type]) => type))];
    }
    // A response holds no other kind of part.
    const [code, { type }] = readHeader(part as ParameterPart, answer, scope);
    return [code, type];
  });
}

/** Adds slots to each answer. */
function withParts(
  { answers, types }: Reading,
  parts: readonly Part[],
  site: ResponseSite,
): Reading {
  let added: [Code, string][] = [];
  for (const answer of answers) {
    added = readParts(parts, answer, site);
    answer.slots.push(...added.map(([code]) => code));
  }
  return { answers, types: [...types, ...added.map(([, type]) => type)] };
}

/** Makes one slot of all those of each answer. */
function wrapped(answers: Answer[], toSlot: (value: Code) => Code): Answer[] {
  return answers.map((answer) => ({ ...answer, slots: [toSlot(oneValue(answer.slots))] }));
}

/** The statuses that a member of a `oneOf` stands for, so that a check of `status` narrows. */
function statusType(status: StatusNode["status"], all: readonly StatusNode[]): string {
  if (typeof status === "number") return `${status}`;
  const isUndeclared = (digit: string): boolean => all.every((one) => one.status !== `${digit}XX`);
  const digits = status === "default" ? [..."2345"].filter(isUndeclared) : [status.charAt(0)];
  const taken = all.map((one) => one.status).filter((one) => typeof one === "number");
  const others = [...new Set(taken)].filter((one) => digits.includes(`${one}`.charAt(0)));
  const range = `$.Status<${digits.join(" | ") || "never"}>`;
  return others.length > 0 ? `Exclude<${range}, ${others.join(" | ")}>` : range;
}

function readOneOf(members: readonly StatusNode[], site: ResponseSite): Reading {
  const cases = members.map((node) => {
    const { answers, types } = read(node, site);
    const pieces = <T>(slots: readonly T[], join: (rest: T[]) => T): [string, T][] => {
      const rest = slots.slice(node.hasBody ? 1 : 0);
      const body = node.hasBody ? slots.slice(0, 1).map((one): [string, T] => ["body", one]) : [];
      return rest.length > 0 ? [...body, ["headers", join(rest)]] : body;
    };
    const entry = ([key, value]: [string, Code]) =>
      key === value ? { value } : member(key, value);
    const toCase = (answer: Answer): Answer => {
      const entries = [{ value: "status" }, ...pieces(answer.slots, oneValue).map(entry)];
      return { ...answer, slots: [object(entries)], usesStatus: true };
    };
    const status = { key: "status", type: statusType(node.status, members), docs: node.docs };
    const others = pieces(types, oneType).map(([key, type]) => ({ key, type }));
    return { answers: answers.map(toCase), type: objectType([status, ...others]) };
  });
  const answers = cases.flatMap((one) => one.answers);
  return { answers, types: [unionType(cases.map(({ type }) => type))] };
}

function read(node: ResponseNode, site: ResponseSite): Reading {
  switch (node.kind) {
    case "status": {
      const answer = { status: node.status, headers: [], slots: [] };
      return withParts({ answers: [answer], types: [] }, node.parts, site);
    }
    case "added":
      return withParts(read(node.response, site), node.parts, site);
    case "mapped": {
      warnOfMapping(node.mapping, site.label, site.scope);
      const { answers, types } = read(node.response, site);
      return { answers: wrapped(answers, (value) => value), types: [oneType(types)] };
    }
    case "oneOf":
      return readOneOf(node.alternatives, site);
    case "either": {
      const sides = node.alternatives.map((side) => read(side, site));
      const answers = sides.flatMap((side, index) => {
        const [tag, key] = index === 0 ? ["Left", "left"] : ["Right", "right"];
        return wrapped(side.answers, (value) =>
          object([member("_tag", quoted(tag)), member(key, value)]),
        );
      });
      return { answers, types: [eitherType(sides.map(({ types }) => oneType(types)))] };
    }
    case "found": {
      const found = read(node.alternatives[0], site);
      const missing = read(node.alternatives[1], site);
      const isFlag = responseArityOf(node.alternatives[0]) === 0;
      const answers = [
        ...wrapped(found.answers, (value) => (isFlag ? "true" : value)),
        ...wrapped(missing.answers, () => (isFlag ? "false" : "undefined")),
      ];
      return {
        answers,
        types: [isFlag ? "boolean" : unionType([oneType(found.types), "undefined"])],
      };
    }
  }
}

function answerCode({ status, body, headers, slots, usesStatus }: Answer, name?: string): Code {
  const value = oneValue(slots);
  const given = [body && "body", headers.length > 0 && "headers", usesStatus && "status"].filter(
    Boolean,
  );
  const isUsual = value === (body ? "body" : "undefined");
  const settings = options({
    name: name === undefined ? undefined : quoted(name),
    status: literal(status),
    body,
    headers: headers.length > 0 ? array(headers) : undefined,
    value: isUsual ? undefined : arrow(given.length > 0 ? `{ ${given.join(", ")} }` : "", value),
  });
  return settings ?? "{}";
}

/** The code that reads each answer of a response or of the failure `name`, and the value's type. */
export function responseOf(
  node: ResponseNode,
  site: ResponseSite,
  name?: string,
): { readonly codes: Code[]; readonly type: string } {
  const { answers, types } = read(node, site);
  return { codes: answers.map((answer) => answerCode(answer, name)), type: oneType(types) };
}
