import { stringifyJson } from "../engine/stringify.js";
import { childrenOf } from "../shape/inspect.js";
import type { ArrayShape, ObjectShape, Shape } from "../shape/shape.js";
import { isStandard } from "../standard/standard.js";
import { asOneObject, mayBeAbsent } from "./analysis.js";
import { readCode } from "./containers.js";
import { JsonBuffer } from "./json-buffer.js";

/** What a shape's JSON is whenever it is not null, without what only checks or converts it. */
function essenceOf(root: Shape): Shape {
  const seen = new Set([root]);
  for (const shape of seen) {
    if (shape.kind === "intersection") return asOneObject(shape) ?? shape;
    if (isStandard(shape) && shape.schema._zod && shape.wire) {
      seen.add(shape.wire);
      continue;
    }
    if (/^(array|tuple|object|custom)$/.test(shape.kind)) return shape;
    const [only, ...others] = childrenOf(shape).filter(({ kind }) => kind !== "null");
    if (!only || others.length > 0) return shape;
    seen.add(only);
  }
  return root;
}

const hasLayout = (shape: Shape): shape is ArrayShape | ObjectShape =>
  shape.kind === "array" || (shape.kind === "object" && !shape.rest);

/** Code that writes fixed text four bytes at a time. As numbers, it can never be read as code. */
function fixed(text: string): string {
  const bytes = new TextEncoder().encode(text);
  const words = new DataView(Uint8Array.of(...bytes, 0, 0, 0).buffer);
  const lines = [`buffer.reserve(p + ${bytes.length}); w = buffer.words;`];
  for (let at = 0; at < bytes.length; at += 4) {
    lines.push(`w.setInt32(p + ${at}, ${words.getInt32(at, true)}, true);`);
  }
  return `${lines.join(" ")} p += ${bytes.length};`;
}

/** Every member is written after a comma, and then the first comma becomes the opening bracket. */
const bracketed = (open: string, members: string, close: string): string =>
  `if (v === null) return buffer.any(v, p);
const start = p; let w, x;
${members}
buffer.reserve(p); if (p === start) p++;
buffer.bytes[start] = ${open.charCodeAt(0)}; buffer.bytes[p] = ${close.charCodeAt(0)};
return p + 1;`;

const CALLS_BEFORE_RETRY = 50;

let sharedBuffer: JsonBuffer | undefined;

/**
 * Generates a `JSON.stringify` for values that were already checked against a shape and hold only
 * its fields. Writing bytes avoids the garbage of joined strings. After a text for which that
 * did not pay, the next few go to `JSON.stringify`, which gives the same.
 */
export function printerFor(root: Shape): (json: unknown) => string | undefined {
  if (!hasLayout(essenceOf(root))) return (json) => stringifyJson(json);
  const names = new Map<Shape, string>();
  const definitions: string[] = [];

  const print = (described: Shape): string => {
    const shape = essenceOf(described);
    const { kind } = shape;
    if (kind === "string" || kind === "number") {
      return `p = typeof x === "${kind}" ? buffer.${kind}(x, p) : buffer.any(x, p);`;
    }
    if (kind === "boolean") {
      return `if (x === true) { ${fixed("true")} } else if (x === false) { ${fixed("false")} } else p = buffer.any(x, p);`;
    }
    return hasLayout(shape) ? `p = ${define(described, shape)}(x, p);` : "p = buffer.any(x, p);";
  };
  const bodyOf = (shape: ArrayShape | ObjectShape): string => {
    if (shape.kind === "array") {
      const item = `x = v[index]; ${fixed(",")} ${print(shape.item)}`;
      return bracketed("[", `for (let index = 0; index < v.length; index++) { ${item} }`, "]");
    }
    // In the order that an object would keep them, which puts names like "1" first.
    const fields = Object.values(Object.fromEntries(shape.fields.map((f) => [f.name, f])));
    const members = fields.map(({ name, shape: field }) => {
      const member = `${fixed(`,${JSON.stringify(name)}:`)} ${print(field)}`;
      return `x = ${readCode(name)}; ${mayBeAbsent(field) ? `if (x !== undefined) { ${member} }` : member}`;
    });
    return bracketed("{", members.join("\n"), "}");
  };
  const define = (key: Shape, shape: ArrayShape | ObjectShape): string => {
    let name = names.get(key);
    if (name === undefined) {
      name = `f${names.size}`;
      names.set(key, name);
      const body = bodyOf(shape);
      definitions.push(`function ${name}(v, p) {\n${body}\n}`);
    }
    return name;
  };

  const entry = `(x) => { let p = 0; ${print(root)} return buffer.finish(p); }`;
  sharedBuffer ??= new JsonBuffer();
  const buffer = sharedBuffer;
  const generated = new Function(
    "buffer",
    `"use strict";\n${definitions.join("\n")}\nreturn ${entry};`,
  )(buffer);
  let callsToSkip = 0;
  return (json) => {
    if (json === undefined || callsToSkip > 0) {
      callsToSkip = Math.max(0, callsToSkip - 1);
      return stringifyJson(json);
    }
    const text: string = generated(json);
    if (buffer.wasDetour) callsToSkip = CALLS_BEFORE_RETRY;
    return text;
  };
}
