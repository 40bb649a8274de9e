import { isReadable } from "../engine/realms.js";
import type { Check } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { checkCount } from "./checks.js";
import { codecOf } from "./codec.js";

/** Limits on an uploaded file. */
export interface FileConstraints {
  readonly maxBytes?: number;
  /** Such as `"application/pdf"` or `"image/*"`. This is the sender's claim, not the content. */
  readonly mediaTypes?: readonly string[];
}

/** What `file` gives. `_differs` and `_sent` exist only as types. */
export interface FileCodec extends Codec<File> {
  readonly _differs: true;
  readonly _sent: Blob;
}

/** A file in a multipart body, as the platform's `File`. A sender may give any `Blob`. */
export function file({ maxBytes, mediaTypes }: FileConstraints = {}): FileCodec {
  const check = fileCheck({ maxBytes, mediaTypes });
  return codecOf("File", { kind: "file", maxBytes, mediaTypes, check });
}

/** Enforces the limits on a file. */
export function fileCheck({ maxBytes, mediaTypes }: FileConstraints): Check<Blob> {
  return (blob) => {
    if (!isReadable(blob)) return "a file that this platform's Blob can hold";
    const { size, type } = blob;
    const essence = type.split(";")[0]?.trim() || "application/octet-stream";
    const names = ["*/*", essence, essence.replace(/\/.*/, "/*")];
    if (mediaTypes && !mediaTypes.some((allowed) => names.includes(allowed.toLowerCase())))
      return `a file of type ${mediaTypes.join(" or ")}`;
    const limit = checkCount(size, "byte", 0, maxBytes);
    return limit && `a file of ${limit}`;
  };
}
