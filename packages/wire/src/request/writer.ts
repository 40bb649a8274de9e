import { type BodyPartCode, codeOf, type RemainingSegmentsCode } from "@endpoints-ts/core/internal";
import { type LeafPart, leavesOf, type Part, pathOf } from "@endpoints-ts/core/interpreter";
import type { Pair } from "@endpoints-ts/schema/internal";
import { bodyTools } from "../body/tools.js";
import type { WireConfig } from "../config.js";
import { report } from "../errors/issues.js";
import { headerWriter } from "../fields/header.js";
import { fieldWriter } from "../fields/writer.js";
import type { Draft } from "../message/message.js";
import { locationOf, partsWriter, type Writer } from "../message/parts.js";

/** Adds a parameter whose value is already percent-encoded. */
export function addQuery(draft: Draft, name: string, encoded: string): void {
  draft.query += `${draft.query ? "&" : "?"}${encodeURIComponent(name)}=${encoded}`;
}

/** Adds a cookie whose value is already percent-encoded. */
function addCookie({ headers }: Draft, name: string, encoded: string): void {
  headers.cookie = `${headers.cookie ? `${headers.cookie}; ` : ""}${name}=${encoded}`;
}

/** Writes one of a request's `parts`. */
export function leafWriter(part: LeafPart, parts: readonly Part[], config: WireConfig): Writer {
  switch (part.kind) {
    case "literal": {
      const text = `/${encodeURI(part.text)}`;
      return (_, draft) => {
        draft.path += text;
      };
    }
    case "body":
      return codeOf<BodyPartCode>(part)(part.entity, bodyTools(config));
    case "header":
    case "setCookie":
      return headerWriter(part, config);
    case "remainingSegments": {
      const write = codeOf<RemainingSegmentsCode>(part);
      return (value, draft) => write(part.name, value, draft);
    }
    case "segment":
    case "query":
    case "cookie": {
      const location = locationOf(part);
      const write = fieldWriter<string | Pair>(part.codec, location, config, leavesOf(parts));
      const { secret, style } = config.engine.outline(part.codec);
      const noted = (text: string, draft: Draft): string => {
        if (secret) draft.secrets = [...(draft.secrets ?? []), text];
        return text;
      };
      if (part.kind !== "segment") {
        const add = part.kind === "query" ? addQuery : addCookie;
        return (value, draft) => {
          for (const item of write(value, draft.issues)) {
            const [name, text] = (style ? item : [part.name, item]) as Pair;
            add(draft, name, noted(text, draft));
          }
        };
      }
      const prefix = encodeURI(part.prefix);
      const suffix = encodeURI(part.suffix);
      return (value, draft) => {
        const before = draft.issues.length;
        const [text = ""] = write(value, draft.issues) as string[];
        const piece = prefix + noted(text, draft) + suffix;
        draft.path += `/${piece}`;
        if (draft.issues.length === before && (text === "" || /^(\.|%2E){1,2}$/.test(piece))) {
          report(draft.issues, location, "unsendable", 'cannot be sent: it is empty, "." or ".."');
        }
      };
    }
  }
}

/** Writes a call's arguments as a request. With `urlOnly`, all but the URL's parts are skipped. */
export function requestWriter(
  parts: readonly Part[],
  config: WireConfig,
  urlOnly: boolean = false,
): Writer<readonly unknown[]> {
  const path: readonly LeafPart[] = pathOf(parts);
  return partsWriter(parts, config, (part) => {
    const isSkipped =
      !path.includes(part) && (part.kind === "literal" || (urlOnly && part.kind !== "query"));
    return isSkipped ? () => {} : leafWriter(part, parts, config);
  });
}
