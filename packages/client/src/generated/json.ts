import { jsonWriter } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { BODY, decodeText, parseJson, unwrap } from "@endpoints-ts/wire";
import { type Check, runCheck } from "./checks/check.js";
import type { Body, Part } from "./endpoint.js";
import { asCodec } from "./engine.js";

/** What a body may say of itself. */
export interface BodyOptions {
  readonly mediaType?: string;
  readonly maxBytes?: number;
}

/** JSON in a response, or inside another body. It brings none of the other kinds' code. */
export function json(check: Check, options?: BodyOptions): Body {
  const codec = asCodec(check);
  const format: EntityFormat = { kind: "json", mediaType: "application/json", ...options, codec };
  return {
    node: format,
    readers: (config) => [
      {
        format,
        decode(bytes, charset, issues) {
          const text = bytes.length ? decodeText(bytes, charset, false) : "";
          const json = bytes.length ? parseJson(text, config, check.outline?.reread) : undefined;
          return unwrap(runCheck(check, json, false, config.limits), BODY, issues, text);
        },
        toValue(payload, issues) {
          issues.push(...payload.issues);
          return payload.value;
        },
      },
    ],
  };
}

/** The JSON body of a request. A page that only reads does not carry its code. */
export function jsonBody(check: Check, { mediaType = "*/*" }: BodyOptions = {}): Part {
  const type = mediaType.endsWith("/*") ? "application/json" : mediaType;
  return {
    writer(config) {
      const write = jsonWriter(asCodec(check), {
        ...config,
        unwrap: (result, issues) => unwrap(result, BODY, issues),
      });
      return (value, draft) => {
        draft.body = write(value, draft.issues);
        if (draft.body !== undefined) draft.headers["content-type"] ??= type;
      };
    },
  };
}
