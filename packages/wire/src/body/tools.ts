import { type BodyTools, loadedCode } from "@endpoints-ts/core/internal";
import type { WireConfig } from "../config.js";
import { BODY, UnreadableError, UnsendableError, unwrap } from "../errors/issues.js";
import { setHeader } from "../fields/header.js";
import { fieldGetter, fieldWriter } from "../fields/writer.js";
import { mappedWriter } from "../message/slots.js";
import { textDecoder } from "./charset.js";
import { parseJson } from "./json.js";

/** What is lent to the code that an entity carries, which is in core's `body/code`. */
export function bodyTools(config: WireConfig): BodyTools {
  return {
    ...config,
    jsonParser(codec) {
      const { reread } = config.engine.outline(codec);
      return (text) => parseJson(text, config, reread);
    },
    fieldWriter: (codec, location, siblings) => fieldWriter(codec, location, config, siblings),
    fieldGetter,
    mappedWriter: (write, mapping) => mappedWriter(write, mapping, BODY, config),
    unwrap: (result, issues) => unwrap(result, BODY, issues),
    textDecoder,
    setHeader,
    loadedCode,
    UnreadableError,
    UnsendableError,
  };
}
