import type { AnyCodec } from "@endpoints-ts/schema";
import {
  type Engine,
  Invalid,
  type Outline,
  stringifyJson,
  type WireType,
} from "@endpoints-ts/schema/internal";
import { type Check, runCheck } from "./checks/check.js";

/** The check of a parameter or of a form's field, with what its text needs to be read. */
export interface Field extends Check {
  readonly outline: Outline;
}

/** What a check takes, for a position that holds text. */
export interface TextOutline extends Partial<Omit<Outline, "types">> {
  readonly types: readonly WireType[];
}

/** A check for a position that holds text. */
export function field(check: Check, { types, ...others }: TextOutline): Field {
  const outline = {
    optional: false,
    secret: false,
    literals: [],
    ...check.outline,
    ...others,
    types: new Set(types),
  };
  // What is left out of an outline is `undefined`.
  return { ...check, outline: outline as Outline };
}

// The code that writes and reads messages gives a codec only to its engine, so a check can be one.
export const asCodec = (check: Check): AnyCodec => check as unknown as AnyCodec;
export const asCheck = (codec: unknown): Field => codec as Field;

/** Runs checks where the other engines run codecs. */
export const checkEngine: Engine = {
  outline: (codec) => asCheck(codec).outline ?? {},
  decoder: (codec, limits) => (json) => runCheck(asCheck(codec), json, false, limits),
  encoder: (codec, limits) => (value) => runCheck(asCheck(codec), value, true, limits),
  serializer: (codec, limits) => (value) => {
    const json = runCheck(asCheck(codec), value, true, limits);
    return json instanceof Invalid ? json : stringifyJson(json);
  },
};
