import { type AlternativesCode, codeOf } from "@endpoints-ts/core/internal";
import {
  type EntityFormat,
  entityOf,
  formatsOf,
  type Part,
  type ResponseNode,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import { either, entityReader, type Payload } from "../body/entity-reader.js";
import type { WireConfig } from "../config.js";
import { BODY } from "../errors/issues.js";
import { headerReader } from "../fields/header.js";
import type { HeaderSource } from "../message/message.js";
import { partsReader, type Reader } from "../message/parts.js";
import { mappedReader, toValue } from "../message/slots.js";
import { setCookieReader } from "./set-cookie.js";

export interface ResponseSource {
  readonly status: number;
  readonly message: HeaderSource;
  /** Absent for a HEAD request, whose answer describes a body and does not hold it. */
  readonly payload: Payload | undefined;
}

/** One answer that a response can be, and how the response's slots are made from it. */
export interface ResponseChoice {
  readonly status: StatusNode["status"];
  readonly formats: readonly EntityFormat[];
  readonly read: Reader<ResponseSource, unknown[]>;
}

function responsePartsReader(parts: readonly Part[], config: WireConfig): ResponseChoice["read"] {
  return partsReader<ResponseSource>(parts, config, (part) => {
    if (part.kind === "header") return headerReader(part, config);
    if (part.kind === "setCookie") return setCookieReader(part, config);
    if (part.kind !== "body") throw new TypeError(`A response cannot hold a ${part.kind}`);
    const read = entityReader(part.entity, config);
    return ({ payload }, issues) => payload && read(payload, issues);
  });
}

const eitherValues: AlternativesCode = (_, index) => (slots) => either(index, toValue(slots));

/** The answers that a response can be, in declared order. */
export function responseChoices(node: ResponseNode, config: WireConfig): ResponseChoice[] {
  const around = (
    inner: ResponseNode,
    wrap: (read: ResponseChoice["read"]) => ResponseChoice["read"],
  ): ResponseChoice[] =>
    responseChoices(inner, config).map((choice) => ({ ...choice, read: wrap(choice.read) }));

  switch (node.kind) {
    case "status": {
      const formats = formatsOf(entityOf(node.parts) ?? { kind: "empty", mediaType: "" });
      return [{ status: node.status, formats, read: responsePartsReader(node.parts, config) }];
    }
    case "oneOf":
    case "either":
    case "found": {
      const values = node.kind === "either" ? eitherValues : codeOf<AlternativesCode>(node);
      return node.alternatives.flatMap((alternative, index, all) => {
        const toSlot = values(alternative, index, all);
        return around(alternative, (read) => (source, issues) => [
          toSlot(read(source, issues), source.status),
        ]);
      });
    }
    case "added": {
      const readAdded = responsePartsReader(node.parts, config);
      return around(node.response, (read) => (source, issues) => [
        ...read(source, issues),
        ...readAdded(source, issues),
      ]);
    }
    case "mapped":
      return around(node.response, (read) => {
        const readValue: Reader<ResponseSource> = (source, issues) => toValue(read(source, issues));
        const readMapped = mappedReader(readValue, node.mapping, BODY, config);
        return (source, issues) => [readMapped(source, issues)];
      });
  }
}

/** Those that declare a status: by its number, or else by its range, or else by default. */
export function matchStatus<Choice extends Pick<StatusNode, "status">>(
  choices: readonly Choice[],
  status: number,
): Choice[] {
  for (const key of [status, `${Math.floor(status / 100)}XX`, "default"]) {
    const found = choices.filter((choice) => choice.status === key);
    if (found.length > 0) return found;
  }
  return [];
}
