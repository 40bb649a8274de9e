import type { Fields } from "@endpoints-ts/core";
import type { BodyWriter, FormField } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { outlineOf } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { pairReader, parsePairs } from "../fields/url-encoded.js";
import { fieldGetter, fieldWriter } from "../fields/writer.js";
import { decodeText } from "./charset.js";
import type { FormatReader } from "./entity-reader.js";

/** Prepares the fields of a form or of an upload for sending. */
export function formFields(fields: Fields, config: WireConfig): FormField[] {
  return Object.entries(fields).map(([name, codec]) => {
    const write = fieldWriter<string | File>(codec, { place: "body", path: [name] }, config);
    const { types, list } = outlineOf(codec);
    return {
      name,
      isList: list === "repeated",
      isFile: types.has("file"),
      get: fieldGetter(name),
      partsOf: (value, issues) =>
        write(value, issues).map((content) => ({ name, content, isJson: types.has("json") })),
    };
  });
}

export function formWriter(described: Fields, config: WireConfig): BodyWriter {
  const fields = formFields(described, config);
  return (record, draft) =>
    fields
      .flatMap(({ get, partsOf }) => partsOf(get(record), draft.issues))
      .map(({ name, content }) => `${encodeURIComponent(name)}=${encodeURIComponent(`${content}`)}`)
      .join("&");
}

/** Encoders escape line breaks, so a bare one at the end is that of a file, and no value's. */
function withoutFinalBreak(form: string): string {
  const trimmed = form.trimEnd();
  return form.includes("\n", trimmed.length) ? trimmed : form;
}

export function formReader(
  format: Extract<EntityFormat, { kind: "form" }>,
  config: WireConfig,
): FormatReader {
  const fields = Object.entries(format.fields).map(
    ([name, codec]) => [name, pairReader(codec, { place: "body", path: [name] }, config)] as const,
  );
  return {
    format,
    decode: (bytes, charset, issues) => {
      const pairs = parsePairs(withoutFinalBreak(decodeText(bytes, charset, false)), charset);
      return Object.fromEntries(fields.map(([name, read]) => [name, read(pairs, issues, charset)]));
    },
  };
}
