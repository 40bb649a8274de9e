import { refuseBody, tooLarge } from "@endpoints-ts/wire";
import { type MultipartError, make, type PartInfo } from "multipasta";

/** A part as it arrives. What is left of `chunks` is skipped when the next part is asked for. */
export interface ArrivingPart {
  readonly name: string;
  /** Present on a file part. Empty where a form's file input was left empty. */
  readonly fileName: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
  readonly chunks: AsyncIterable<Uint8Array>;
}

export interface PartLimits {
  readonly parts: number;
  readonly total: number;
  readonly totalSetting: string;
}

const SYNTAX_FAULTS: Record<Exclude<MultipartError["_tag"], "ReachedLimit">, string> = {
  InvalidBoundary: "its Content-Type has no boundary",
  BadHeaders: "a part has malformed headers",
  InvalidDisposition: "a part has no name",
  EndNotReached: "it ends before its closing boundary",
};

const malformed = (why: string): never =>
  refuseBody(400, "syntax", `is not valid multipart: ${why}`);

// Browsers escape these three in a name, and nothing else.
const unescaped = (name: string): string => name.replace(/%(22|0D|0A)/g, decodeURIComponent);

function describePart(info: PartInfo): Omit<ArrivingPart, "chunks"> {
  const isExact = "filename*" in info.contentDispositionParameters;
  const { filename, contentTypeParameters } = info;
  const declared = info.headers["content-type"];
  return {
    name: unescaped(info.name),
    fileName: isExact ? filename : filename && unescaped(filename),
    type: typeof declared === "string" ? declared.trim() : "",
    charset: contentTypeParameters.charset?.toLowerCase(),
  };
}

/** Pulls the parts of a multipart body, reading no further ahead than one chunk. */
export async function* arrivingParts(
  body: AsyncIterable<Uint8Array>,
  contentType: string,
  limits: PartLimits,
): AsyncIterable<ArrivingPart> {
  // A part's start, its chunks, then null for its end.
  const events: (PartInfo | Uint8Array | null)[] = [];
  let fault: MultipartError | undefined;
  let isDone = false;
  let size = 0;
  const parser = make({
    headers: { "content-type": contentType },
    maxParts: limits.parts,
    isFile: () => true,
    onField: () => {},
    onFile: (info) => {
      const push = (event: (typeof events)[number]): void => {
        if (!isDone && !fault) events.push(event);
      };
      push(info);
      return push;
    },
    onError: (error) => {
      if (!isDone) fault ??= error;
    },
    onDone: () => {
      isDone = !fault;
    },
  });
  const source = body[Symbol.asyncIterator]();
  let hasEnded = false;

  const nextEvent = async (): Promise<(typeof events)[number] | undefined> => {
    while (events.length === 0 && !isDone) {
      if (fault?._tag === "ReachedLimit") {
        refuseBody(
          413,
          "too_large",
          `has more than the limit of ${limits.parts} parts (limits.parts)`,
        );
      }
      if (fault || hasEnded) malformed(SYNTAX_FAULTS[fault?._tag ?? "EndNotReached"]);
      const { done, value } = await source.next();
      hasEnded = done === true;
      size += value?.length ?? 0;
      if (size > limits.total)
        refuseBody(413, "too_large", tooLarge(limits.total, limits.totalSetting));
      try {
        if (done) parser.end();
        else parser.write(value);
      } catch {
        malformed(SYNTAX_FAULTS.BadHeaders);
      }
    }
    return events.shift();
  };

  try {
    for (let event = await nextEvent(); event !== undefined; event = await nextEvent()) {
      if (event === null || event instanceof Uint8Array) continue;
      let isCurrent = true;
      const chunks = async function* (): AsyncIterable<Uint8Array> {
        for (;;) {
          if (!isCurrent) throw new Error("A file's chunks must be read before the next part");
          const chunk = await nextEvent();
          if (!(chunk instanceof Uint8Array)) return;
          if (chunk.length > 0) yield chunk;
        }
      };
      yield { ...describePart(event), chunks: chunks() };
      isCurrent = false;
    }
  } finally {
    await source.return?.();
  }
}
