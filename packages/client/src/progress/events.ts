/** How far a request or its response has come. */
export interface Progress {
  readonly direction: "upload" | "download";
  /** Bytes of the body so far. It starts again when a request is retried or redirected. */
  readonly loaded: number;
  /** Bytes of the whole body. Unknown for a stream, and for a compressed response. */
  readonly total: number | undefined;
}

export type Report = (
  direction: Progress["direction"],
  loaded: number,
  total: number | undefined,
) => void;
