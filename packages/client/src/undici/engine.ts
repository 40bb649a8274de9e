import type { AnySchema } from "@endpoints-ts/schema";
import { compiledEngine } from "@endpoints-ts/schema/compiled";
import { type Engine, outlineOf, plainEngine } from "@endpoints-ts/schema/internal";

/** Generated code does not tell of the secrets that pass through it, which errors must mask. */
const engineFor = (codec: AnySchema): Engine =>
  outlineOf(codec).secret ? plainEngine : compiledEngine;

/** Specialises each codec on first use, unless it holds a secret. */
export const clientEngine: Engine = {
  outline: outlineOf,
  decoder: (codec, limits) => engineFor(codec).decoder(codec, limits),
  encoder: (codec, limits) => engineFor(codec).encoder(codec, limits),
  serializer: (codec, limits) => engineFor(codec).serializer(codec, limits),
};
