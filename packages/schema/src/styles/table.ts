import { childrenOf } from "../shape/inspect.js";
import { choicesOf, objectsOf, takesAnyText } from "./choices.js";
import { entriesOf, isNested } from "./compare.js";
import { tableFault } from "./faults.js";
import { fieldNamesOf, isOpen, takenNames } from "./siblings.js";
import { type Spelling, styleCode, textOf } from "./spelling.js";
import type {
  Pair,
  ShapedParameter,
  ShapeReader,
  StyleCode,
  StyleName,
  StyleRow,
} from "./style.js";
import { branch, StyleProblem, type TextTree } from "./text-tree.js";

type Convert = (text: string) => string;

/** What stands between items: as it is written, and as it may arrive. */
type Delimiter = readonly [written: string, read: RegExp];

const COMMA: Delimiter = [",", /,/];
const DOT: Delimiter = [".", /\./];
const DELIMITERS: Partial<Record<StyleName, Delimiter>> = {
  spaceDelimited: ["%20", /%20|[+ ]/],
  pipeDelimited: ["%7C", /%7C|\|/i],
};

const malformed = (expected: string): StyleProblem =>
  new StyleProblem("syntax", `expected ${expected}`);

function splitPair(text: string): Pair {
  const equals = text.indexOf("=");
  return equals < 0 ? [text, ""] : [text.slice(0, equals), text.slice(equals + 1)];
}

function treeOf(entries: readonly Pair[]): TextTree {
  const tree: TextTree = { texts: [] };
  for (const [key, text] of entries) branch(tree, key).texts.push(text);
  return tree;
}

/** The whole value under one name: `blue,black`, `R,100,G,200` or, with `isKeyed`, `R=100,G=200`. */
function joined(
  { name, shape }: ShapedParameter,
  [written, read]: Delimiter,
  isKeyed: boolean,
  encode: Convert,
): Spelling {
  const { containers, hasScalar } = choicesOf(shape);
  const isObject = objectsOf(shape).length > 0;
  // Some clients escape the commas too, which is plain to see where no lone item could hold one.
  const mayHoldComma =
    hasScalar ||
    (isObject ? isKeyed : containers.flatMap(childrenOf).some(takesAnyText)) ||
    (!isObject &&
      containers
        .flatMap(childrenOf)
        .some((item) => choicesOf(item).outline.literals.join("").includes(",")));
  const split = (text: string): string[] =>
    text === ""
      ? []
      : text.split(written !== "," || mayHoldComma || read.test(text) ? read : /%2C/i);
  const item = (json: unknown): string => {
    const text = encode(textOf(json));
    return written === "." ? text.replaceAll(".", "%2E") : text;
  };
  const field = ([key, value]: [string, unknown]): string =>
    item(key) + (isKeyed ? "=" : written) + item(value);
  return {
    write(json) {
      if (!isNested(json))
        return [[name, containers.length > 0 ? item(json) : encode(textOf(json))]];
      return [
        [name, (Array.isArray(json) ? json.map(item) : entriesOf(json).map(field)).join(written)],
      ];
    },
    read(pairs, decode) {
      const given = pairs.filter(([key]) => key === name).map(([, text]) => text);
      if (given.length === 0) return undefined;
      const items = containers.length > 0 ? given.flatMap(split) : given;
      const isScalar = hasScalar && items.length === 1 && !(isKeyed && items[0]?.includes("="));
      if (!isObject || isScalar) return { texts: items.map(decode) };
      if (isKeyed)
        return treeOf(items.map(splitPair).map(([key, text]) => [decode(key), decode(text)]));
      if (items.length % 2 === 1) throw malformed("a value after each name");
      const texts = items.map(decode);
      return treeOf(
        texts.flatMap((key, at): Pair[] => (at % 2 ? [] : [[key, texts[at + 1] ?? ""]])),
      );
    },
  };
}

/** A pair for each item or field: `color=blue&color=black`, or `R=100&G=200`. */
function exploded(parameter: ShapedParameter, encode: Convert): Spelling {
  const { name, shape, place } = parameter;
  const { containers, hasScalar } = choicesOf(shape);
  const isObject = objectsOf(shape).length > 0;
  const isNamed = !isObject || hasScalar || containers.some(({ kind }) => kind !== "object");
  const fields = new Set(fieldNamesOf(shape));
  const keepsOthers = isOpen(shape);
  const isTaken = takenNames(parameter);
  const isField = (key: string): boolean =>
    place === "path" || fields.has(key) || (keepsOthers && key !== "" && !isTaken(key));
  const repeated = (key: string, json: unknown): Pair[] =>
    [json].flat().map((item) => [key, encode(textOf(item))]);
  return {
    write: (json) =>
      isNested(json) && !Array.isArray(json)
        ? entriesOf(json).flatMap(([key, value]) => repeated(key, value))
        : repeated(name, json),
    read(pairs, decode) {
      const named = isNamed ? pairs.filter(([key]) => key === name) : [];
      if (named.length > 0) return { texts: named.map(([, text]) => decode(text)) };
      const own = isObject ? pairs.filter(([key]) => isField(key)) : [];
      return own.length > 0 ? treeOf(own.map(([key, text]) => [key, decode(text)])) : undefined;
    },
  };
}

/** `.blue` */
function label(inner: Spelling): Spelling {
  return {
    write: (json) => inner.write(json).map(([name, text]) => [name, `.${text}`]),
    read(pairs, decode) {
      if (!pairs.every(([, text]) => text.startsWith(".")))
        throw malformed('a "." before the value');
      return inner.read(
        pairs.map(([name, text]) => [name, text.slice(1)]),
        decode,
      );
    },
  };
}

/** `;color=blue`: the pairs of a query, inside one segment. */
function matrix({ name, shape }: ShapedParameter, inner: Spelling, explode: boolean): Spelling {
  const bare = `;${encodeURIComponent(name)}`;
  const isExploded = explode && choicesOf(shape).containers.length > 0;
  const written = ([key, text]: Pair): string => `;${encodeURIComponent(key)}${text && "="}${text}`;
  return {
    write: (json) => [[name, inner.write(json).map(written).join("") || bare]],
    read([[, text] = [name, ""]], decode) {
      if (isExploded && text === bare) return { texts: [] };
      const [before, ...pieces] = text.split(";");
      const pairs = pieces.map(splitPair).map(([key, value]): Pair => [decode(key), value]);
      const tree = before === "" ? inner.read(pairs, decode) : undefined;
      if (!tree) throw malformed(`the matrix style, as in ${bare}=value`);
      return tree;
    },
  };
}

/** Headers, and cookies in the cookie style, have no escapes. */
const unescaped = (inner: Spelling): Spelling => ({
  ...inner,
  read: (pairs) => inner.read(pairs, (text) => text.trim()),
});

function cookies(
  inner: Spelling,
  { shape }: ShapedParameter,
  { name, explode }: StyleRow,
): Spelling {
  const isSingle = !explode || choicesOf(shape).containers.length === 0;
  return {
    write(json) {
      const pairs = inner.write(json);
      if (pairs.every(([key, text]) => /^[\w!#$%&'*+.^`|~-]+$/.test(key) && !/[^ -~]|;/.test(text)))
        return pairs;
      throw new StyleProblem(
        "unsendable",
        'cannot be sent: a cookie has a plain name, and printable ASCII with no ";" as its value',
      );
    },
    read(pairs, decode) {
      // A browser sends a name twice if two paths have set it, the closer one first.
      if (isSingle) return inner.read([...new Map(pairs.toReversed())], decode);
      if (name === "cookie") return inner.read(pairs, decode);
      // RFC 6570 joins exploded pairs with "&", even in a cookie.
      const split = ([key, text]: Pair): Pair[] =>
        inner.read([[key, ""]], decode) ? `${key}=${text}`.split("&").map(splitPair) : [];
      return inner.read(pairs.flatMap(split), decode);
    },
  };
}

/** The syntax of any row of OpenAPI's table but `deepObject`. */
function tableSpelling(style: StyleRow, parameter: ShapedParameter): Spelling {
  const { name, explode } = style;
  const isEscaped = name !== "cookie" && parameter.place !== "header";
  const encode = isEscaped ? encodeURIComponent : String;
  const delimiter = name === "label" && explode ? DOT : (DELIMITERS[name] ?? COMMA);
  const isOneText = !explode || name === "simple" || name === "label";
  const items = isOneText
    ? joined(parameter, delimiter, explode, encode)
    : exploded(parameter, encode);
  if (name === "label") return label(items);
  if (name === "matrix") return matrix(parameter, items, explode);
  const spelling = isEscaped ? items : unescaped(items);
  return parameter.place === "cookie" ? cookies(spelling, parameter, style) : spelling;
}

/** Any row of OpenAPI's table but `deepObject`. */
export function tableStyle(style: StyleRow, shapeOf: ShapeReader): StyleCode {
  return styleCode(
    style,
    (parameter) => tableFault(style, parameter),
    (parameter) => tableSpelling(style, parameter),
    shapeOf,
  );
}
