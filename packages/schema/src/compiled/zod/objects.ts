import { definitionOf, type Source, typeOf } from "../../standard/definition.js";
import { read } from "../../standard/read.js";
import { mayBeAbsent } from "../analysis.js";
import { type EmittedField, enter, notObject, objectValue } from "../containers.js";
import { bind, call, type Site } from "../emit.js";
import { quote } from "../program.js";
import { checksOf } from "./checks.js";
import { emitZod, functionOf, handOver } from "./emit.js";

/** What an absent field means, where all versions of zod agree and no user's logic has a say. */
function absenceOf(field: Source): "refused" | "left out" | "default" | undefined {
  if (!mayBeAbsent(read(field))) return "refused";
  const { innerType } = definitionOf(field);
  if (!innerType || checksOf(field).length > 0) return undefined;
  if (typeOf(field) === "default") return "default";
  const inner = typeOf(field) === "optional" ? absenceOf(innerType) : undefined;
  const isExact = field._zod?.traits.has("$ZodExactOptional");
  return !isExact && (inner === "refused" || inner === "left out") ? "left out" : undefined;
}

/** Hands over an object whose other fields zod would read otherwise than a plain loop does. */
function handOverOddRest(source: Source, site: Site): void {
  const isOdd = site.program.outbound
    ? "Object.getPrototypeOf(v) !== Object.prototype || Object.getOwnPropertySymbols(v).length > 0"
    : "Object.getPrototypeOf(v) !== Object.prototype";
  site.lines.push(
    `if (${notObject}) return NO;`,
    `if (${isOdd}) ${handOver(source, site)}`,
    "for (const name in v)",
    `if (v[name] === undefined || name === "__proto__" || name === "constructor") ${handOver(source, site)}`,
  );
}

function emitField(name: string, field: Source, given: string, site: Site): EmittedField {
  const { program, lines } = site;
  const absence = absenceOf(field);
  const { innerType } = definitionOf(field);
  if (!innerType || absence === undefined || absence === "refused")
    return { name, result: emitZod(field, given, site), always: true };
  const result = bind("undefined", site);
  lines.push(`if (${given} !== undefined) {`);
  const present = emitZod(innerType, given, site);
  lines.push(`${result} = ${present};`, "}");
  if (absence === "left out" || program.outbound) return { name, result, always: false, given };
  lines.push(
    `if (${result} === undefined) ${result} = ${program.constant(definitionOf(field))}.defaultValue;`,
  );
  return { name, result, always: true };
}

/** Writes the body of an object's function and gives its result. */
export function objectBody(source: Source, site: Site): string | undefined {
  const { program, lines } = site;
  const { shape = {}, catchall } = definitionOf(source);
  const fields: [string, Source][] = Object.entries(shape);
  const isOdd = Reflect.ownKeys(shape).some(
    (name) => typeof name !== "string" || name in Object.prototype,
  );
  if (isOdd) return undefined;
  if (catchall) handOverOddRest(source, site);
  else lines.push(`if (${notObject}) return NO;`);
  // All are read first, so that no user's logic has run when the object is handed over.
  const given = fields.map(([name, field]) => {
    const value = bind(`v[${quote(name)}]`, site);
    if (!absenceOf(field)) lines.push(`if (${value} === undefined) ${handOver(source, site)}`);
    return value;
  });
  enter("false", site);
  objectValue(
    fields.map(([name, field], at) => emitField(name, field, `${given[at]}`, site)),
    site,
  );
  if (catchall) {
    const known = program.constant(new Set(Object.keys(shape)));
    lines.push("for (const name in v) {", `if (${known}.has(name)) continue;`);
    emitEntry(catchall, site);
  }
  return "out";
}

/** Ends a loop over `name`. */
function emitEntry(valueType: Source, site: Site): void {
  if (typeOf(valueType) === "never") site.lines.push("return NO;", "}");
  else {
    const result = emitZod(valueType, bind("v[name]", site), site);
    site.lines.push(`out[name] = ${result};`, "}");
  }
}

/** Writes the body of the function of a record whose keys are strings, and gives its result. */
export function recordBody(source: Source, site: Site): string | undefined {
  const { keyType, valueType, mode } = definitionOf(source);
  if (!keyType || !valueType || mode === "loose" || typeOf(keyType) !== "string") return undefined;
  // Any other check might rename a key, or take it for a number.
  if (!checksOf(keyType).every(({ def }) => /length/.test(def.check))) return undefined;
  handOverOddRest(source, site);
  enter("false", site);
  site.lines.push("const out = {};", "for (const name in v) {");
  emitZod(keyType, "name", site);
  emitEntry(valueType, site);
  return "out";
}

/** Writes the body of a discriminated union's function and gives its result. */
export function taggedBody(source: Source, tag: string, site: Site): string | undefined {
  const { program, lines } = site;
  const { options = [], unionFallback } = definitionOf(source);
  const tags = options.map((option) => [...(option._zod?.propValues?.[tag] ?? [undefined])]);
  const isPlain = tags.flat().every((value) => /^(string|number|boolean)$/.test(typeof value));
  if (!isPlain || unionFallback || new Set(tags.flat()).size < tags.flat().length) return undefined;
  const result = bind("undefined", site);
  lines.push(`if (${notObject}) return NO;`, `switch (v[${quote(tag)}]) {`);
  for (const [at, option] of options.entries()) {
    lines.push(`${tags[at]?.map((value) => `case ${program.literal(value)}:`).join(" ")} {`);
    const member = call(functionOf(option, site), "v", site);
    lines.push(`${result} = ${member}; break;`, "}");
  }
  lines.push("default: return NO;", "}");
  return result;
}
