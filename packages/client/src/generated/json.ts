import { jsonWriter } from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { BODY, decodeText, parseJson, unwrap } from "@endpoints-ts/wire";
import type { Check } from "./checks/check.js";
import type { Body, Part } from "./endpoint.js";
import { asCodec } from "./engine.js";

/** What a body may say of itself. */
export interface BodyOptions {
  readonly mediaType?: string;
  readonly maxBytes?: number;
}

const formatOf = (check: Check, options: BodyOptions | undefined): EntityFormat => ({
  kind: "json",
  mediaType: "application/json",
  ...options,
  codec: asCodec(check),
});

/** JSON in a response, or inside another body. It brings none of the other kinds' code. */
export function json(check: Check, options?: BodyOptions): Body {
  const format = formatOf(check, options);
  return {
    node: format,
    readers: (config) => [
      {
        format,
        decode(bytes, charset, issues) {
          const text = decodeText(bytes, charset, false);
          const json = bytes.length ? parseJson(text, config, check.outline?.reread) : undefined;
          const decode = config.engine.decoder(asCodec(check), config.limits);
          return unwrap(decode(json), BODY, issues, text);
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
export function jsonBody(check: Check, options?: BodyOptions): Part {
  const format = formatOf(check, options);
  const type = format.mediaType.endsWith("/*") ? "application/json" : format.mediaType;
  return {
    writer(config) {
      const write = jsonWriter(asCodec(check), {
        ...config,
        unwrap,
      });
      return (value, draft) => {
        draft.format = format;
        draft.body = write(value, draft.issues);
        if (draft.body !== undefined) draft.headers["content-type"] ??= type;
      };
    },
  };
}
