import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import type { WireConfig } from "../config.js";
import { pairReader } from "../fields/encoded-reader.js";
import { EncodedPairs } from "../fields/url-encoded.js";
import { decodeText } from "./charset.js";
import type { FormatReader } from "./entity-reader.js";

/** Encoders escape line breaks, so a bare one at the end is that of a file, and no value's. */
function withoutFinalBreak(form: string): string {
  const trimmed = form.trimEnd();
  return form.includes("\n", trimmed.length) ? trimmed : form;
}

export function formReader(
  format: Extract<EntityFormat, { kind: "form" }>,
  config: WireConfig,
): FormatReader {
  const siblings = Object.entries(format.fields).map(([name, codec]) => ({ name, codec }));
  const fields = siblings.map(
    ({ name, codec }) =>
      [name, pairReader(codec, { place: "body", path: [name] }, config, siblings)] as const,
  );
  return {
    format,
    decode: (bytes, charset, issues) => {
      const pairs = new EncodedPairs(withoutFinalBreak(decodeText(bytes, charset, false)), charset);
      return Object.fromEntries(fields.map(([name, read]) => [name, read(pairs, issues, charset)]));
    },
  };
}
