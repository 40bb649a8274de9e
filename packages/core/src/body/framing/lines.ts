import type { Framing, FramingTools } from "./framing.js";

const LF = 10;
const CR = 13;

function indexOfBreak(chunk: Uint8Array, from: number): number {
  for (let index = from; index < chunk.length; index++) {
    if (chunk[index] === LF || chunk[index] === CR) return index;
  }
  return -1;
}

function checkSize({ itemLimit, fail }: FramingTools, size: number): void {
  if (size > itemLimit) {
    fail("too_large", `larger than the limit of ${itemLimit} bytes (limits.item)`);
  }
}

/** Cuts chunks into lines. In an event stream a lone CR ends a line too, and a blank one an item. */
export function lineReader(
  tools: FramingTools,
  isEventStream: boolean,
): (chunk: Uint8Array | undefined) => Iterable<string> {
  let line = "";
  let itemSize = 0;
  let lineStart = 0;
  let afterCr = false;
  const take = (piece: Uint8Array | undefined, more: boolean): void => {
    itemSize += piece?.length ?? 0;
    checkSize(tools, itemSize);
    line += tools.decode(piece, more);
  };
  return function* (chunk) {
    if (chunk === undefined) {
      take(undefined, false);
      if (line) yield line;
      return;
    }
    for (let start = 0; start < chunk.length; ) {
      if (afterCr && chunk[start] === LF) start++;
      afterCr = false;
      const end = isEventStream ? indexOfBreak(chunk, start) : chunk.indexOf(LF, start);
      if (end < 0) return take(chunk.subarray(start), true);
      take(chunk.subarray(start, end), false);
      const finished = line;
      line = "";
      if (!isEventStream || !finished) itemSize = 0;
      // Comments that keep a connection alive may follow each other for ever.
      else if (finished[0] === ":") itemSize = lineStart;
      lineStart = itemSize;
      afterCr = chunk[end] === CR;
      start = end + 1;
      yield finished;
    }
  };
}

/** In UTF-16 any character may hold the byte of a line feed, so text is cut after decoding. */
function utf16LineReader(tools: FramingTools): ReturnType<typeof lineReader> {
  let line = "";
  return function* (chunk) {
    const pieces = tools.decode(chunk, chunk !== undefined).split("\n");
    for (const [index, piece] of pieces.entries()) {
      line += piece;
      checkSize(tools, 2 * line.length);
      if (chunk && index === pieces.length - 1) return;
      yield line;
      line = "";
    }
  };
}

export const jsonLinesFraming: Framing = {
  name: "jsonLines",
  reader: (tools) => {
    let lines: ReturnType<typeof lineReader> | undefined;
    return function* (chunk) {
      if (chunk?.length === 0) return;
      lines ??=
        (chunk?.[0] ?? 0) >= 0xfe || tools.charset?.startsWith("utf-16")
          ? utf16LineReader(tools)
          : lineReader(tools, false);
      for (const line of lines(chunk)) if (/\S/.test(line)) yield tools.parse(line);
    };
  },
  writer: (tools) => (item) => `${tools.print(item)}\n`,
};
