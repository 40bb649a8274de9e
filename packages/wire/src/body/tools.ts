import { type BodyTools, loadedCode } from "@endpoints-ts/core/internal";
import type { WireConfig } from "../config.js";
import { UnreadableError, UnsendableError, unwrap } from "../errors/issues.js";
import { setHeader } from "../fields/header.js";
import { fieldWriter } from "../fields/writer.js";
import { mappedWriter } from "../message/slots.js";
import { textDecoder } from "./charset.js";
import { parseJson } from "./json.js";

/** What is lent to the code that an entity carries, which is in core's `body/code`. */
export function bodyTools(config: WireConfig): BodyTools {
  return {
    ...config,
    parseJson,
    fieldWriter,
    mappedWriter,
    unwrap,
    textDecoder,
    setHeader,
    loadedCode,
    UnreadableError,
    UnsendableError,
  };
}
