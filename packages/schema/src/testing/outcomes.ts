import { expect } from "vitest";
import { compiledEngine } from "../compiled/index.js";
import { defaultLimits, type Engine, formatPath, Invalid, plainEngine } from "../internal/index.js";
import type { AnySchema } from "../types.js";

/** Runs both engines, which must agree. A refusal comes back as `{ refused: [messages] }`. */
function outcome(job: Exclude<keyof Engine, "outline">, codec: AnySchema, input: unknown): unknown {
  const result = plainEngine[job](codec, defaultLimits)(input);
  expect(compiledEngine[job](codec, defaultLimits)(input)).toStrictEqual(result);
  if (!(result instanceof Invalid)) return result;
  return refusal(
    ...result.problems.map(({ path, message }) =>
      path.length ? `${formatPath(path)}: ${message}` : message,
    ),
  );
}

/** What `decoded`, `encoded` and `written` give for a refused value. */
export const refusal = (...refused: unknown[]): object => ({ refused });
/** A refusal with any messages. */
export const anyRefusal: object = { refused: expect.any(Array) };
/** The received value. */
export const decoded = (codec: AnySchema, json: unknown): unknown =>
  outcome("decoder", codec, json);
/** The JSON value. */
export const encoded = (codec: AnySchema, value: unknown): unknown =>
  outcome("encoder", codec, value);
/** The JSON text. */
export const written = (codec: AnySchema, value: unknown): unknown =>
  outcome("serializer", codec, value);
