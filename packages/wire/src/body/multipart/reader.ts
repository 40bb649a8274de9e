import type { Issue } from "@endpoints-ts/core";
import { tooLarge } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { itemCodecOf, maxBytesOf, outlineOf } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../../config.js";
import { type IssueLocation, UnreadableError } from "../../errors/issues.js";
import type { FieldReader } from "../../fields/reader.js";
import { repeatableReader } from "../../fields/repeatable-reader.js";
import { closable, concat } from "../../message/closable-stream.js";
import type { Body } from "../../message/message.js";
import { decodeText } from "../charset.js";
import type { Payload } from "../entity-reader.js";
import { type ArrivingPart, arrivingParts, type PartLimits } from "./parser.js";
import { transferDecoded } from "./transfer-encoding.js";

export interface UploadLimits extends PartLimits {
  /** Bytes of all text parts together. */
  readonly text: number;
  /** Bytes of one file, unless its codec has `maxBytes`. */
  readonly file: number;
}

interface Field {
  readonly location: IssueLocation;
  readonly isFile: boolean;
  /** Whether it takes anything but a file. */
  readonly takesText: boolean;
  readonly isList: boolean;
  readonly isJson: boolean;
  readonly maxBytes: number | undefined;
  readonly read: FieldReader;
  /** Reads one part: an item where the field is a list. */
  readonly readPart: FieldReader;
}

/** One described part. A file's content is yet to be read. */
type Entry = { readonly name: string; readonly field: Field } & (
  | { readonly text: string; readonly file?: undefined }
  | { readonly file: { name: string; type: string; chunks: AsyncIterable<Uint8Array> } }
);

async function* limited(
  chunks: AsyncIterable<Uint8Array>,
  room: number,
  refusal: Issue,
): AsyncIterable<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > room) throw new UnreadableError(413, [refusal]);
    yield chunk;
  }
}

async function gather(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array<ArrayBuffer>[]> {
  const all: Uint8Array<ArrayBuffer>[] = [];
  // Hosts never hand over shared memory.
  for await (const chunk of chunks) all.push(chunk as Uint8Array<ArrayBuffer>);
  return all;
}

/** The same chunks, or `undefined` if there are none. */
async function unlessEmpty(
  chunks: AsyncIterable<Uint8Array>,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const rest = chunks[Symbol.asyncIterator]();
  const first = await rest.next();
  async function* all(): AsyncIterable<Uint8Array> {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return first.done ? undefined : all();
}

/** axios gives a Buffer no file name. Where text would do too, the Content-Type decides. */
function isFilePart({ fileName, type }: ArrivingPart, { isFile, takesText }: Field): boolean {
  const isText = /^(text\/plain|application\/json|$)/i.test(type);
  return isFile && (fileName !== undefined || !takesText || !isText);
}

/** The described parts. All text together is within the body limit, and each file within its own. */
async function* entriesOf(
  parts: AsyncIterable<ArrivingPart>,
  fields: ReadonlyMap<string, Field>,
  textLimit: number,
  fileLimit: number,
): AsyncIterable<Entry> {
  let textRoom = textLimit;
  for await (const part of parts) {
    const { name, fileName = "", type, charset } = part;
    const field = fields.get(name);
    if (field === undefined) continue;
    const isFile = isFilePart(part, field);
    const content = transferDecoded(part.chunks, part.encoding);
    // A file input that was left empty sends a part with no file name and no content.
    const chunks = isFile && !fileName ? await unlessEmpty(content) : content;
    if (chunks === undefined) continue;
    const overflow = (limit: number, setting: string): Issue => ({
      ...field.location,
      code: "too_large",
      message: tooLarge(limit, setting),
    });
    if (isFile) {
      const limit = field.maxBytes ?? fileLimit;
      const refusal = overflow(limit, field.maxBytes === undefined ? "limits.file" : "maxBytes");
      yield {
        name,
        field,
        file: { name: fileName, type, chunks: limited(chunks, limit, refusal) },
      };
      continue;
    }
    const pieces = await gather(limited(chunks, textRoom, overflow(textLimit, "limits.body")));
    const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
    textRoom -= size;
    if (size === 0 && field.isFile) continue;
    yield {
      name,
      field,
      text: decodeText(concat(pieces, size), charset ?? "utf-8", !field.isJson),
    };
  }
}

class Collected {
  readonly #given = new Map<string, unknown[]>();

  /** Gives how many parts the field now has. */
  add(name: string, value: unknown): number {
    const values = this.#given.get(name) ?? [];
    this.#given.set(name, values);
    return values.push(value);
  }

  read(fields: ReadonlyMap<string, Field>, issues: Issue[]): object {
    const read = [...fields].map(([name, field]) => [
      name,
      field.read(this.#given.get(name), issues),
    ]);
    return Object.fromEntries(read);
  }
}

/** Checks each part as it comes, and the fields as a whole at the end. */
async function* streamed(
  entries: AsyncIterable<Entry>,
  fields: ReadonlyMap<string, Field>,
): AsyncIterable<unknown> {
  const collected = new Collected();
  const issues: Issue[] = [];
  for await (const entry of entries) {
    const { name, field, file } = entry;
    const given = file ? new File([], file.name, { type: file.type }) : entry.text;
    if (collected.add(name, given) > 1 && !field.isList)
      collected.read(new Map([[name, field]]), issues);
    const value = field.readPart([given], issues);
    if (issues.length > 0) throw new UnreadableError(400, issues);
    if (value !== undefined) yield { name, value: file ?? value };
  }
  collected.read(fields, issues);
  if (issues.length > 0) throw new UnreadableError(400, issues);
}

/** Reads an upload as a record, or as a stream of `{ name, value }`. */
export function multipartReader(
  format: Extract<EntityFormat, { kind: "multipart" }>,
  config: WireConfig,
): (body: Body, contentType: string, limits: UploadLimits) => Promise<Payload> {
  const fields = new Map<string, Field>();
  for (const [name, codec] of Object.entries(format.fields)) {
    const location: IssueLocation = { place: "body", path: [name] };
    const { types, literals, list } = outlineOf(codec);
    const maxBytes = maxBytesOf(codec);
    const read = repeatableReader(codec, location, config);
    const isList = list === "repeated";
    const readPart =
      isList && format.streamed ? repeatableReader(itemCodecOf(codec), location, config) : read;
    const isJson = types.has("json") && !types.has("string");
    fields.set(name, {
      location,
      isFile: types.has("file"),
      takesText:
        literals.length > 0 || [...types].some((type) => type !== "file" && type !== "null"),
      isJson,
      isList,
      maxBytes,
      read,
      readPart,
    });
  }
  return async (body, contentType, limits) => {
    const parts = arrivingParts(body.chunks(), contentType, limits);
    const entries = entriesOf(parts, fields, limits.text, limits.file);
    if (format.streamed) return { format, value: closable(streamed(entries, fields)), issues: [] };
    const collected = new Collected();
    for await (const entry of entries) {
      const { name, file } = entry;
      const options = { type: file?.type ?? "" };
      collected.add(
        name,
        file ? new File(await gather(file.chunks), file.name, options) : entry.text,
      );
    }
    const issues: Issue[] = [];
    return { format, value: collected.read(fields, issues), issues };
  };
}
