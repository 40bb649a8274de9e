import type { AnyCodec } from "@endpoints-ts/schema";
import type { Pair, Sibling } from "@endpoints-ts/schema/internal";
import { readPart } from "@endpoints-ts/schema/internal";
import type { Issue } from "../../errors/issue.js";
import type { EntityFormat } from "../../model/entity-node.js";
import type { Fields } from "../../model/fields.js";
import type { MultipartPart } from "../framing/multipart.js";
import { type BodyCode, type BodyTools, bodyIssue } from "./code.js";
import { prototypeKeyIssueIn } from "./prototype-keys.js";

/** One field of an upload, prepared for sending. */
export interface FormField {
  readonly name: string;
  readonly isList: boolean;
  readonly isFile: boolean;
  readonly get: (record: unknown) => unknown;
  readonly partsOf: (value: unknown, issues: Issue[]) => MultipartPart[];
}

/** A server takes such a part for a file input that was left empty. */
export const emptyFileIssue = (): Issue =>
  bodyIssue("unsendable", "cannot be sent: it has no name and no content");

/** Why a server would not read a field's content as it was meant, if it would not. */
function unsendable(content: string | File, isJson: boolean): Issue | undefined {
  if (typeof content !== "string")
    return content.name !== "" || content.size > 0 ? undefined : emptyFileIssue();
  return isJson ? prototypeKeyIssueIn(content) : undefined;
}

export function formFields(fields: Fields, tools: BodyTools): FormField[] {
  return Object.entries(fields).map(([name, codec]) => {
    const write = tools.fieldWriter<string | File>(codec, { place: "body", path: [name] }, tools);
    const { types, list, style } = tools.engine.outline(codec);
    if (style) throw new TypeError(`"${name}" is a part of an upload, and so can have no style`);
    const isJson = types.has("json");
    return {
      name,
      isList: list === "repeated",
      isFile: types.has("file"),
      get: (record) => readPart(record, name),
      partsOf: (value, issues) =>
        write(value, issues).map((content) => {
          const issue = unsendable(content, isJson && !tools.isServer);
          if (issue) issues.push({ ...issue, path: [name, ...issue.path] });
          return { name, content, isJson };
        }),
    };
  });
}

/** Gives a field's `name=value` pairs, percent-encoded. */
function pairWriter(
  { name, codec }: { name: string; codec: AnyCodec },
  siblings: readonly Sibling[],
  tools: BodyTools,
): (record: unknown, issues: Issue[]) => string[] {
  const write = tools.fieldWriter<string | Pair>(
    codec,
    { place: "body", path: [name] },
    tools,
    siblings,
  );
  const isJson = tools.engine.outline(codec).types.has("json");
  return (record, issues) =>
    write(readPart(record, name), issues).map((item) => {
      if (typeof item !== "string") return `${encodeURIComponent(item[0])}=${item[1]}`;
      const issue = isJson && prototypeKeyIssueIn(decodeURIComponent(item));
      if (issue) issues.push({ ...issue, path: [name, ...issue.path] });
      return `${encodeURIComponent(name)}=${item}`;
    });
}

/** Only servers read forms, so that half is in `wire`, where no client's bundle reaches it. */
export const formCode: BodyCode<Extract<EntityFormat, { kind: "form" }>> = {
  writer(format, tools) {
    const fields = Object.entries(format.fields).map(([name, codec]) => ({ name, codec }));
    const writers = fields.map((field) => pairWriter(field, fields, tools));
    return (record, draft) => writers.flatMap((write) => write(record, draft.issues)).join("&");
  },
};
