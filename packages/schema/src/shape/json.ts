import { defaultLimits, Invalid, type Problem } from "../engine/engine.js";
import { plainEngine } from "../engine/plain.js";
import type { AnySchema, Either, Received, Sent } from "../types.js";

/** Decodes a parsed JSON value as a server or a client would, dropping undescribed fields. */
export function decodeJson<C extends AnySchema>(
  codec: C,
  json: unknown,
): Either<readonly Problem[], Received<C>> {
  return toEither(plainEngine.decoder(codec, defaultLimits)(json));
}

/** Checks a value and gives the JSON value that would travel, or `undefined` if nothing would. */
export function encodeJson<C extends AnySchema>(
  codec: C,
  value: Sent<C>,
): Either<readonly Problem[], unknown> {
  return toEither(plainEngine.encoder(codec, defaultLimits)(value));
}

/** The caller states the type, which an engine does not know. */
function toEither<A>(result: unknown): Either<readonly Problem[], A> {
  return result instanceof Invalid
    ? { _tag: "Left", left: result.problems }
    : { _tag: "Right", right: result as A };
}
