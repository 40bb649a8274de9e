import { type EngineLimits, Invalid } from "../engine/engine.js";
import { runShape } from "../engine/plain.js";
import { readPart } from "../engine/run.js";
import type { Shape } from "../shape/shape.js";
import { choicesOf, shapeAt } from "./choices.js";

type Path = readonly string[];

export const isNested = (json: unknown): json is object =>
  typeof json === "object" && json !== null;

export const entriesOf = (json: object): [string, unknown][] =>
  Object.entries(json).filter(([, value]) => value !== undefined);

const isEmpty = (json: unknown): boolean =>
  isNested(json) && entriesOf(json).every(([, value]) => isEmpty(value));

/** Whether the shape may be absent, with no default to take its place. */
export const meansNothing = (shape: Shape, limits: EngineLimits): boolean =>
  choicesOf(shape).isOptional && (runShape(shape, undefined, "decode", limits) ?? null) === null;

/** The path to the first part of a value that arrives as another, if there is one. */
export function alteredPath(
  whole: unknown,
  wholeArrived: unknown,
  root: Shape,
  limits: EngineLimits,
): Path | undefined {
  let decoded: unknown[] | undefined;

  // Only decoding finds every default: a Standard Schema keeps its own out of the shape.
  const isReplaced = (path: Path): boolean => {
    decoded ??= [whole, wholeArrived].map((json) => runShape(root, json, "decode", limits));
    if (decoded[1] instanceof Invalid) return true;
    const [meant, got] = decoded.map((value) => path.reduce(readPart, value));
    return got !== meant && got !== undefined && !isEmpty(got);
  };

  const visit = (
    sent: unknown,
    arrived: unknown,
    shapes: readonly Shape[],
    path: Path,
  ): Path | undefined => {
    if (sent === arrived) return undefined;
    // What is empty may be left out, unless a default would take its place.
    if (arrived === undefined) return isEmpty(sent) && !isReplaced(path) ? undefined : path;
    const opaque = shapes.filter((shape) => choicesOf(shape).isOpaque);
    if (!isNested(sent)) return opaque.length > 0 && `${sent}` === arrived ? undefined : path;
    if (!isNested(arrived) || Array.isArray(sent) !== Array.isArray(arrived)) return path;
    const containers = shapes.flatMap((shape) => choicesOf(shape).containers);
    const [before, after] = [new Map(entriesOf(sent)), new Map(entriesOf(arrived))];
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      if (Array.isArray(sent) && !after.has(key)) return [...path, key];
      const inside = [...containers.flatMap((one) => shapeAt(one, key) ?? []), ...opaque];
      const found = visit(before.get(key), after.get(key), inside, [...path, key]);
      if (found) return found;
    }
    return undefined;
  };

  return visit(whole, wholeArrived, [root], []);
}
