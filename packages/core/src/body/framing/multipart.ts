/** A file whose content arrives in chunks. */
export interface StreamedFile {
  readonly name: string;
  /** The media type that the sender gave. */
  readonly type: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** One part, ready to be written. */
export interface MultipartPart {
  readonly name: string;
  readonly content: string | File | StreamedFile;
  readonly isJson: boolean;
}

/** How parts are joined into a `multipart/form-data` body. */
export interface MultipartFraming {
  readonly boundary: () => string;
  readonly join: (parts: readonly MultipartPart[], boundary: string) => Blob;
  readonly stream: (
    parts: AsyncIterable<MultipartPart>,
    boundary: string,
  ) => AsyncIterable<string | Uint8Array>;
}

// Browsers escape exactly these three characters, and servers expect no other escape.
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** A name that the plain form would change on the way goes in the extended form as well. A Blob has none. */
function fileName(name: string = "blob"): string {
  if (!/\\|=\?|%(22|0D|0A)|(?![\r\n])\p{Cc}/u.test(name)) return `; filename=${quoted(name)}`;
  const exact = encodeURIComponent(name).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  return `; filename=${quoted(name.replace(/[\\\p{Cc}]/gu, "_"))}; filename*=UTF-8''${exact}`;
}

function headOf({ name, content, isJson }: MultipartPart, boundary: string): string {
  const isFile = typeof content !== "string";
  const type = isFile ? content.type.replace(/[^ -~]/g, "") : isJson && "application/json";
  const disposition = `form-data; name=${quoted(name)}${isFile ? fileName(content.name) : ""}`;
  const typeLine = type ? `Content-Type: ${type}\r\n` : "";
  return `--${boundary}\r\nContent-Disposition: ${disposition}\r\n${typeLine}\r\n`;
}

async function* chunksOf(file: Blob): AsyncIterable<Uint8Array> {
  // Not every browser can iterate a ReadableStream, and slices keep memory flat everywhere.
  const size = 1 << 18;
  for (let start = 0; start < file.size; start += size) {
    yield new Uint8Array(await file.slice(start, start + size).arrayBuffer());
  }
}

/** React Native has no `crypto`. */
const randomNumbers = (): Uint32Array =>
  globalThis.crypto?.getRandomValues(new Uint32Array(4)) ??
  new Uint32Array(4).map(() => Math.random() * 2 ** 32);

// FormData is no help here: it rewrites line breaks in text, and cannot take a stream.
export const multipartFraming: MultipartFraming = {
  boundary: () => `----${randomNumbers().join("")}`,
  join: (parts, boundary) =>
    new Blob([
      // A body that is not streamed has only whole files.
      ...parts.flatMap((part) => [headOf(part, boundary), part.content as string | File, "\r\n"]),
      `--${boundary}--\r\n`,
    ]),
  async *stream(parts, boundary) {
    for await (const part of parts) {
      const { content } = part;
      yield headOf(part, boundary);
      if (typeof content === "string") yield content;
      else yield* "chunks" in content ? content.chunks : chunksOf(content);
      yield "\r\n";
    }
    yield `--${boundary}--\r\n`;
  },
};
