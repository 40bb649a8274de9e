import { outlineOf } from "@endpoints-ts/schema/internal";
import type { Issue } from "../../errors/issue.js";
import type { EntityFormat } from "../../model/entity-node.js";
import type { Fields } from "../../model/fields.js";
import type { MultipartPart } from "../framing/multipart.js";
import { type BodyCode, type BodyTools, bodyIssue } from "./code.js";
import { prototypeKeyIssueIn } from "./prototype-keys.js";

/** One field of a form or of an upload, prepared for sending. */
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
    return content.name || content.size > 0 ? undefined : emptyFileIssue();
  return isJson ? prototypeKeyIssueIn(content) : undefined;
}

export function formFields(fields: Fields, tools: BodyTools): FormField[] {
  return Object.entries(fields).map(([name, codec]) => {
    const write = tools.fieldWriter(codec, { place: "body", path: [name] });
    const { types, list } = outlineOf(codec);
    const isJson = types.has("json");
    return {
      name,
      isList: list === "repeated",
      isFile: types.has("file"),
      get: tools.fieldGetter(name),
      partsOf: (value, issues) =>
        write(value, issues).map((content) => {
          const issue = unsendable(content, isJson && !tools.isServer);
          if (issue) issues.push({ ...issue, path: [name, ...issue.path] });
          return { name, content, isJson };
        }),
    };
  });
}

/** Only servers read forms, so that half is in `wire`, where no client's bundle reaches it. */
export const formCode: BodyCode<Extract<EntityFormat, { kind: "form" }>> = {
  writer(format, tools) {
    const fields = formFields(format.fields, tools);
    return (record, draft) =>
      fields
        .flatMap(({ get, partsOf }) => partsOf(get(record), draft.issues))
        .map(
          ({ name, content }) => `${encodeURIComponent(name)}=${encodeURIComponent(`${content}`)}`,
        )
        .join("&");
  },
};
