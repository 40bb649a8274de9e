import type { Codec } from "@endpoints-ts/schema";
import { create, parse } from "content-disposition";
import { isToken } from "../model/token.js";
import { headerCodec, unsendable } from "./header-codec.js";

/** Whether a browser shows a response or saves it, and under what name. */
export interface ContentDisposition {
  readonly type: "attachment" | "inline";
  /** Any text. A received one is the sender's suggestion: never use it as a path unchecked. */
  readonly filename?: string | undefined;
}

/** `Content-Disposition`. A name beyond ASCII is sent as `filename*`, beside an ASCII stand-in. */
export function contentDisposition(): Codec<ContentDisposition, unknown> {
  return headerCodec<ContentDisposition>({
    expected: "a disposition",
    example: 'attachment; filename="report.pdf"',
    parse(text) {
      const { type, parameters } = parse(text);
      if (!isToken(type)) return undefined;
      const { filename } = parameters;
      // RFC 6266 has a recipient treat a type that it does not know as an attachment.
      return {
        type: type === "inline" ? type : "attachment",
        ...(filename !== undefined && { filename }),
      };
    },
    print: ({ type, filename }) =>
      type === "attachment" || type === "inline"
        ? create(filename, { type })
        : unsendable('A disposition\'s type must be "attachment" or "inline"'),
  });
}
