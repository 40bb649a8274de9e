import { defaultLimits, type EngineLimits, Invalid } from "../engine/engine.js";
import type { Shape } from "../shape/shape.js";
import type { AnyCodec } from "../types.js";
import { alteredPath, entriesOf, isNested, meansNothing } from "./compare.js";
import type {
  Issues,
  Location,
  Pair,
  Parameter,
  ShapedParameter,
  ShapeReader,
  Sibling,
  StyleCode,
  StyleRow,
  TextTools,
} from "./style.js";
import { StyleProblem, type TextTree } from "./text-tree.js";
import { absentValue, JsonReader } from "./to-json.js";

/** The syntax of one style, for one parameter. Either direction may throw a `StyleProblem`. */
export interface Spelling {
  write(json: unknown): Pair[];
  /** `undefined` if none of the pairs is the parameter's. */
  read(pairs: readonly Pair[], decode: (encoded: string) => string): TextTree | undefined;
}

/** Text has no null, and every encoder writes it as a blank. */
export const textOf = (json: unknown): string => `${json ?? ""}`;

function orInvalid<A>(run: () => A): A | Invalid {
  try {
    return run();
  } catch (problem) {
    if (problem instanceof StyleProblem) return new Invalid([problem]);
    throw problem;
  }
}

function percentDecoded(encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return undefined;
  }
}

function jsonReader(
  spelling: Spelling,
  shape: Shape,
  limits: EngineLimits,
): (pairs: readonly Pair[], tools?: TextTools) => unknown {
  return (pairs, { decode = percentDecoded, parseJson } = {}) => {
    const tree = spelling.read(pairs, (encoded) => {
      const text = decode(encoded);
      if (text !== undefined) return text;
      throw new StyleProblem("encoding", "is not valid percent-encoded UTF-8");
    });
    return tree ? new JsonReader(limits, parseJson).read(tree, shape) : absentValue(shape);
  };
}

function hasLoneSurrogate(json: unknown): boolean {
  return isNested(json) ? entriesOf(json).flat().some(hasLoneSurrogate) : /\p{Cs}/u.test(`${json}`);
}

/** Writes a value and reads it back, so that nothing is sent that would arrive as another. */
function sender(
  spelling: Spelling,
  shape: Shape,
  limits: EngineLimits,
): (json: unknown) => { pairs: Pair[]; arrived: unknown } {
  const read = jsonReader(spelling, shape, limits);
  const refuse = (why: string, path?: readonly string[]): never => {
    throw new StyleProblem("unsendable", `cannot be sent: ${why}`, path);
  };
  return (json) => {
    if (json === undefined) return { pairs: [], arrived: undefined };
    if (hasLoneSurrogate(json)) refuse("it has a lone surrogate");
    const pairs = spelling.write(json);
    const arrived = orInvalid(() => read(pairs));
    if (arrived instanceof Invalid)
      refuse(`its receiver would say: ${arrived.problems[0]?.message}`);
    const path = alteredPath(json, arrived, shape, limits);
    if (!path) return { pairs, arrived };
    return json === null && meansNothing(shape, limits)
      ? { pairs: [], arrived: undefined }
      : refuse("in its style, it would be read as another value", limits.echo ? path : []);
  };
}

function parameterAt(
  codec: AnyCodec,
  { place, path }: Location,
  siblings: readonly Sibling[] = [],
): Parameter {
  return { name: `${path[0]}`, codec, place, siblings };
}

function shaped(parameter: Parameter, shapeOf: ShapeReader): ShapedParameter {
  const { name: own, place } = parameter;
  const others = parameter.siblings.flatMap(({ kind = place, name, codec }) =>
    kind === place && name !== undefined && name !== own
      ? { name, shape: codec && shapeOf(codec) }
      : [],
  );
  return { name: own, place, shape: shapeOf(parameter.codec), others };
}

function unwrap<A>(result: A | Invalid, { place, path }: Location, issues: Issues): A | undefined {
  if (!(result instanceof Invalid)) return result;
  for (const problem of result.problems)
    issues.push({ ...problem, place, path: [...path, ...problem.path] });
  return undefined;
}

/** The code of a style, given its syntax and where it may be used. */
export function styleCode(
  style: StyleRow,
  fault: (parameter: ShapedParameter) => string | undefined,
  spell: (parameter: ShapedParameter, limits: EngineLimits) => Spelling,
  shapeOf: ShapeReader,
): StyleCode {
  const spellingOf = (given: Parameter, limits: EngineLimits): Spelling => {
    const parameter = shaped(given, shapeOf);
    // A client checks no description, and must not send what no server would mount.
    const found = fault(parameter);
    if (found) throw new TypeError(`The parameter "${parameter.name}" ${found}`);
    return spell(parameter, limits);
  };
  const pairReader: StyleCode["pairReader"] = (codec, location, engine, limits, siblings) => {
    const decode = engine.decoder(codec, limits);
    const spelling = spellingOf(parameterAt(codec, location, siblings), limits);
    const read = jsonReader(spelling, shapeOf(codec), limits);
    return (pairs, tools) => orInvalid(() => decode(read(pairs, tools)));
  };
  return {
    ...style,
    fault: (parameter) => fault(shaped(parameter, shapeOf)),
    pairReader,
    fieldReader(codec, location, engine, limits) {
      const read = pairReader(codec, location, engine, limits);
      return (given = [], issues) =>
        unwrap(read(given.map((text) => [`${location.path[0]}`, `${text}`])), location, issues);
    },
    fieldWriter(codec, location, engine, limits, siblings) {
      const shape = shapeOf(codec);
      const encode = engine.encoder(codec, limits);
      const send = sender(
        spellingOf(parameterAt(codec, location, siblings), limits),
        shape,
        limits,
      );
      const isOmissible = location.place !== "path" && Array.isArray(absentValue(shape));
      const isOneText = location.place === "path" || location.place === "header";
      const pairsOf = (value: unknown): Pair[] | Invalid => {
        const isLeftOut = value === undefined && isOmissible;
        const json = encode(isLeftOut ? [] : value);
        if (json instanceof Invalid) return json;
        return isLeftOut ? [] : orInvalid(() => send(json).pairs);
      };
      return (value, issues) => {
        const pairs = unwrap(pairsOf(value), location, issues) ?? [];
        return isOneText ? pairs.map(([, text]) => text) : pairs;
      };
    },
    preview(parameter) {
      const send = sender(
        spellingOf(parameter, defaultLimits),
        shapeOf(parameter.codec),
        defaultLimits,
      );
      return (json) => {
        const sent = orInvalid(() => send(json));
        return sent instanceof Invalid ? undefined : sent;
      };
    },
  };
}
