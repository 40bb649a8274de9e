import { type Docs, docComment } from "./docs.js";

// A type is text that starts at no indentation. Whoever nests it indents its later lines.

/** A property, or an index signature. `key` is code. */
export interface Member {
  readonly key: string;
  readonly type: string;
  readonly isOptional?: boolean | undefined;
  readonly docs?: Docs | undefined;
}

const SHORT = 64;

export const indented = (text: string): string => text.replace(/\n(?=.)/g, "\n  ");

const TOKEN = /"(?:[^"\\]|\\.)*"|\/\*\*.*?\*\/|[^"/]|\//gs;

/** The pieces of a type between the operators of this kind that no bracket encloses. */
function split(type: string, operator: "|" | "&" | ";"): string[] {
  if (!type.includes(operator)) return [type.trim()];
  const pieces = [""];
  let depth = 0;
  for (const [token] of type.matchAll(TOKEN)) {
    if ("{[(<".includes(token)) depth++;
    if ("}])>".includes(token)) depth--;
    if (token === operator && depth === 0) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** The members of a union, as `unionType` was given them. */
function membersOf(type: string): string[] {
  const members = split(type, "|");
  return type.startsWith("\n") ? members.map((one) => one.replaceAll("\n    ", "\n")) : members;
}

/** Any of these types. A long union has a line for each member, and so starts with a line break. */
export function unionType(types: readonly string[]): string {
  const members = [...new Set(types.flatMap(membersOf))].filter((member) => member !== "never");
  if (members.includes("unknown")) return "unknown";
  const present = members.filter((member) => member !== "null" && member !== "undefined");
  const line = members.join(" | ");
  if (present.length < 2 || line.length <= SHORT) return line || "never";
  return members.map((member) => `\n  | ${indented(indented(member))}`).join("");
}

/** A type without `null` and `undefined`. */
export const withoutAbsence = (type: string): string =>
  unionType(membersOf(type).filter((member) => member !== "null" && member !== "undefined"));

/** A type in brackets, if an operator beside it would bind to a part of it. */
export function operand(type: string): string {
  if (split(type, "|").length < 2 && split(type, "&").length < 2) return type;
  return type.startsWith("\n") ? `(${type}\n)` : `(${type})`;
}

/** Types between brackets: on one line if they are short, or else each on its own. */
export function listed(open: string, types: readonly string[], close: string): string {
  const line = open + types.join(", ") + close;
  const isHugged = types.length === 1 && line.startsWith(`${open}{`);
  if (isHugged || (line.length <= 80 && !line.includes("\n"))) return line;
  const lines = types.map((type) => (type.startsWith("\n") ? type : indented(`\n${type}`)));
  return `${open}${lines.join(",")}\n${close}`;
}

export const generic = (name: string, ...types: string[]): string => listed(`${name}<`, types, ">");

export const arrayType = (item: string): string => `${operand(item)}[]`;

/** A type after `:` or `=`. */
export const spaced = (type: string): string => (type.startsWith("\n") ? type : ` ${type}`);

export function objectType(members: readonly Member[]): string {
  if (members.length === 0) return "{ [key: string]: unknown }";
  const lines = members.map(({ key, type, isOptional, docs = {} }) => {
    const comment = docComment(docs, "  ").trimStart().replaceAll("\n  ", "\n");
    return `${comment}${key}${isOptional ? "?" : ""}:${spaced(type)}`;
  });
  const line = `{ ${lines.join("; ")} }`;
  if (line.length <= SHORT && !line.includes("\n")) return line;
  return `{${lines.map((member) => indented(`\n${member};`)).join("")}\n}`;
}

/** Exports a type under a name: as an interface, where it can be one. */
export function declaration(name: string, type: string): string {
  const isObject = /^\{(?!\s*\[Key in )/.test(type) && operand(type) === type && type.endsWith("}");
  if (!isObject) return `export type ${name} =${spaced(type)};`;
  const lines = split(type.slice(1, -1), ";").map((member) => `\n  ${member};`);
  return `export interface ${name} {${lines.join("")}\n}`;
}

export const acceptsUndefined = (type: string): boolean =>
  membersOf(type).some((member) => member === "undefined" || member === "unknown");

export const withoutUndefined = (type: string): string =>
  unionType(membersOf(type).filter((member) => member !== "undefined"));
