import type { Fields, Issue, StreamedFile } from "@endpoints-ts/core";
import type { EntityFormat, MultipartPart } from "@endpoints-ts/core/interpreter";
import { outlineOf } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { BODY, refuseToSend, report, UnsendableError } from "../errors/issues.js";
import { fieldGetter, fieldWriter } from "../fields/writer.js";
import { closable, isStreamSource, mapStream } from "../message/closable-stream.js";
import type { BodyWriter, Draft } from "../message/message.js";

interface FormField {
  readonly name: string;
  readonly isList: boolean;
  readonly isFile: boolean;
  readonly get: (record: unknown) => unknown;
  readonly partsOf: (value: unknown, issues: Issue[]) => MultipartPart[];
}

function formFields(fields: Fields, config: WireConfig): FormField[] {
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

const partsOfRecord = (fields: FormField[], record: unknown, draft: Draft): MultipartPart[] =>
  fields.flatMap(({ get, partsOf }) => partsOf(get(record), draft.issues));

export function formWriter(described: Fields, config: WireConfig): BodyWriter {
  const fields = formFields(described, config);
  return (record, draft) =>
    partsOfRecord(fields, record, draft)
      .map(({ name, content }) => `${encodeURIComponent(name)}=${encodeURIComponent(`${content}`)}`)
      .join("&");
}

export function multipartWriter(
  { fields: described, framing, streamed, mediaType }: Extract<EntityFormat, { kind: "multipart" }>,
  config: WireConfig,
): BodyWriter {
  const fields = formFields(described, config);
  const partsOfItem = ({ name, value }: { name: string; value: unknown }): MultipartPart[] => {
    const field =
      fields.find((known) => known.name === name) ??
      refuseToSend("unknown", `has no field "${name}"`);
    if (field.isFile && "chunks" in Object(value) && Object(value).name) {
      return [{ name, content: value as StreamedFile, isJson: false }];
    }
    const issues: Issue[] = [];
    const parts = field.partsOf(field.isList ? [value] : value, issues);
    if (issues.length > 0) throw new UnsendableError(issues);
    return parts;
  };
  return (value, draft) => {
    const boundary = framing.boundary();
    draft.headers["content-type"] = `${mediaType}; boundary=${boundary}`;
    if (!streamed) return framing.join(partsOfRecord(fields, value, draft), boundary);
    if (!isStreamSource(value)) return report(draft.issues, BODY, "type", "expected an iterable");
    const parts = mapStream(value, (item) => (item.done ? [] : partsOfItem(Object(item.value))));
    return closable(framing.stream(parts, boundary), () => void parts.return());
  };
}
