import { uploadCode } from "../../call/upload.js";
import type { Issue } from "../../errors/issue.js";
import type { EntityFormat } from "../../model/entity-node.js";
import type { MultipartPart, StreamedFile } from "../framing/multipart.js";
import { closable, mapStream } from "./closable-stream.js";
import { type BodyCode, type BodyTools, bodyIssue, expected, isStreamSource } from "./code.js";
import { emptyFileIssue, type FormField, formFields } from "./form.js";

const isStreamedFile = (value: unknown): value is StreamedFile =>
  typeof value === "object" && value !== null && "chunks" in value;

/** A file with no name, which fails if it turns out to have no content either. */
function unlessEmpty({ type, chunks }: StreamedFile, refusal: Error): StreamedFile {
  async function* checked(): AsyncIterable<Uint8Array> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      yield chunk;
    }
    if (size === 0) throw refusal;
  }
  return { name: "", type, chunks: checked() };
}

/** The parts of one `{ name, value }` of a streamed upload. */
function partsOfItem(item: unknown, fields: FormField[], tools: BodyTools): MultipartPart[] {
  const { name, value } = (item ?? {}) as { name: string; value: unknown };
  const field = fields.find((known) => known.name === name);
  if (!field) throw new tools.UnsendableError([bodyIssue("unknown", `has no field "${name}"`)]);
  if (field.isFile && isStreamedFile(value)) {
    const refusal = { ...emptyFileIssue(), path: [name] };
    const content = value.name ? value : unlessEmpty(value, new tools.UnsendableError([refusal]));
    return [{ name, content, isJson: false }];
  }
  const issues: Issue[] = [];
  const parts = field.partsOf(field.isList ? [value] : value, issues);
  if (issues.length > 0) throw new tools.UnsendableError(issues);
  return parts;
}

/** Only servers read uploads, so that half is in `wire`, where no client's bundle reaches it. */
export const multipartCode: BodyCode<Extract<EntityFormat, { kind: "multipart" }>> = {
  writer({ fields: described, framing, streamed, mediaType }, tools) {
    tools.loadedCode.upload = uploadCode;
    const fields = formFields(described, tools);
    return (value, draft) => {
      const boundary = framing.boundary();
      draft.headers["content-type"] = `${mediaType}; boundary=${boundary}`;
      if (!streamed) {
        const parts = fields.flatMap(({ get, partsOf }) => partsOf(get(value), draft.issues));
        return framing.join(parts, boundary);
      }
      if (!isStreamSource(value)) return expected(draft, "an iterable");
      const parts = mapStream(value, (item) =>
        item.done ? [] : partsOfItem(item.value, fields, tools),
      );
      return closable(framing.stream(parts, boundary), () => void parts.return());
    };
  },
};
