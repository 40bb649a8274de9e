/** What an interpreter lends to a framing. */
export interface FramingTools {
  /** The most bytes in one item. */
  readonly itemLimit: number;
  /** The charset that the body declares. */
  readonly charset: string | undefined;
  /** A strict decoder of the body's charset. With `more`, it keeps an unfinished character. */
  readonly decode: (bytes: Uint8Array | undefined, more: boolean) => string;
  /** Reads the JSON of one item with the stream's codec, or with that of a named event. */
  readonly parse: (json: string, event?: string) => unknown;
  /** Writes the JSON of one item with the stream's codec, or with that of a named event. */
  readonly print: (value: unknown, event?: string) => string;
  /** Ends a stream that is being read, whatever else may follow. */
  readonly stop: () => void;
  /** Fails the stream, naming the current item. */
  readonly fail: (code: string, message: string) => never;
}

/** Where an event stream has got to. A block without data moves it too. */
export interface EventPosition {
  id?: string;
  retry?: number;
}

/**
 * How items follow each other in a body. A stream carries its framing as a JSON entity carries
 * its codec, so a bundle holds only the framings that its API names.
 */
export interface Framing {
  readonly name: "bytes" | "text" | "jsonLines" | "events";
  /** Starts on a body. The result takes each chunk in turn, then `undefined` at the end. */
  readonly reader: (tools: FramingTools) => ((
    chunk: Uint8Array | undefined,
  ) => Iterable<unknown>) & {
    readonly position?: EventPosition;
  };
  /**
   * Starts a body. The result takes each item in turn. Its `end` may refuse to stop there, and its
   * `last` is written after them all.
   */
  readonly writer: (tools: FramingTools) => ((item: unknown) => string | Uint8Array) & {
    readonly end?: () => void;
    readonly last?: string | undefined;
  };
}
