import type { Operation } from "../document/operations.js";
import { percentDecoded } from "../document/references.js";
import { type Code, call, literal, member, object, optionalLiteral, options } from "./code.js";
import type { Context } from "./context.js";
import { Names } from "./names.js";
import { hintOf } from "./shared.js";
import { parameterFields } from "./text-fields.js";
import { type Docs, type Field, plainString, type Style, type Type } from "./types.js";
import { valueCode } from "./values.js";

export interface ImportedPath {
  readonly code: Code;
  /** Equal for paths that match the same requests. */
  readonly shape: string;
  /** What the template fixes after a `?`. */
  readonly query: readonly Field[];
}

/** A path template as a call of `path`. */
export function importPath(operation: Operation, context: Context): ImportedPath {
  const warn = (message: string): void => context.warn(operation.at, message);
  const [, route = "", after = ""] =
    /^((?:\{[^{}?]*\}|[^?#])*?)(\{?[?#].*)?$/s.exec(operation.path) ?? [];
  const pieces = route.replace(/^\//, "").split("/");
  const kept = pieces.filter(
    (piece, index) => piece !== "" || (index === pieces.length - 1 && index > 0),
  );
  if (after || `/${kept.join("/")}` !== route) warn(`the path is read as "/${kept.join("/")}"`);

  const names = new Names(["__proto__"]);
  const segment = (
    name: string,
    given: Type | undefined,
    prefix = "",
    suffix = "",
  ): [Code, string] => {
    const parameter = operation.parameters.find((one) => one.in === "path" && one.name === name);
    const [field] = parameter && !given ? parameterFields(parameter, "request", context) : [];
    const unique = names.take(name.replace(/[/?#{}]/g, "") || "value");
    const type = given ?? field?.type ?? plainString;
    const docs = (context.options.descriptions && field?.docs) || {};
    const code = segmentCode(
      { name: unique, type, style: field?.style, docs, prefix, suffix },
      context,
    );
    const piece = { variant: `${prefix}{${unique}}${suffix}`, hint: hintOf(unique, "segment") };
    // A constant would only hide `{ id: s.int() }`.
    const isShort = context.options.idiomatic && !docs.description && type.kind !== "enum";
    return [
      parameter && !given && !isShort ? context.shared({ ...piece, at: parameter.at }, code) : code,
      `${prefix}{}${suffix}`,
    ];
  };

  const parts = kept.map((piece): [Code, string] => {
    const [, before = "", name, behind = ""] = /^([^{}]*)\{([^{}]+)\}([^{}]*)$/.exec(piece) ?? [];
    const [text, prefix, suffix] = [
      percentDecoded(piece),
      percentDecoded(before),
      percentDecoded(behind),
    ];
    if (name !== undefined && !/[/?#{}]/.test(prefix + suffix))
      return segment(name, undefined, prefix, suffix);
    if (!/^\.\.?$|^:|[{}?#/]/.test(text)) return [literal(text), text];
    if (piece.startsWith(":")) {
      warn(`"${piece}" is read as a variable`);
      return segment(piece.slice(1), undefined);
    }
    warn(`"${piece}" becomes one value, which you write whole`);
    return segment(
      piece.match(/\w+/g)?.join("_") ?? "",
      piece.includes("{") ? plainString : { kind: "enum", values: [text] },
    );
  });

  const fixed = after.startsWith("?") ? new URLSearchParams(after.replace(/#.*/s, "")) : [];
  const query = [...fixed].map(
    ([name, value]): Field => ({
      name,
      type: value.includes("{") ? plainString : { kind: "enum", values: [value] },
      required: true,
      default: undefined,
      docs: {},
      source: "",
    }),
  );
  const code = call(context.use("path"), ...parts.map(([part]) => part));
  return { code, shape: parts.map(([, shape]) => shape).join("/"), query };
}

interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly style: Style | undefined;
  readonly docs: Docs;
  readonly prefix: string;
  readonly suffix: string;
}

/** A named segment has no text around its value, so one that needs some stays positional. */
function segmentCode(variable: Variable, context: Context): Code {
  const { name, type, docs, prefix, suffix } = variable;
  if (context.options.idiomatic && !prefix && !suffix) {
    return object([member(name, context.codec(variable, docs))]);
  }
  const example =
    docs.example !== undefined && !variable.style?.isText && valueCode(type, docs.example);
  const settings = options({
    prefix: optionalLiteral(prefix || undefined),
    suffix: optionalLiteral(suffix || undefined),
    description: optionalLiteral(docs.description),
    examples: example ? object([member("example", example)]) : undefined,
  });
  return call(context.use("segment"), literal(name), context.codec(variable), settings);
}
