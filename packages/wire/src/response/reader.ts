import {
  type EntityFormat,
  entityOf,
  formatsOf,
  type Part,
  type ResponseNode,
  responseArityOf,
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
    const read = entityReader(part.entity, config.limits);
    return ({ payload }, issues) => payload && read(payload, issues);
  });
}

/** The answers that a response can be, in declared order. */
export function responseChoices(node: ResponseNode, config: WireConfig): ResponseChoice[] {
  const around = (
    inner: ResponseNode,
    toSlot: (slots: unknown[], source: ResponseSource) => unknown,
  ): ResponseChoice[] =>
    responseChoices(inner, config).map((choice) => ({
      ...choice,
      read: (source, issues) => [toSlot(choice.read(source, issues), source)],
    }));

  switch (node.kind) {
    case "status": {
      const formats = formatsOf(entityOf(node.parts) ?? { kind: "empty", mediaType: "" });
      return [{ status: node.status, formats, read: responsePartsReader(node.parts, config) }];
    }
    case "oneOf":
      return node.alternatives.flatMap((alternative) =>
        around(alternative, (slots, { status }) => {
          const value: Record<string, unknown> = { status };
          if (alternative.hasBody) value.body = slots.shift();
          if (slots.length > 0) value.headers = toValue(slots);
          return value;
        }),
      );
    case "either":
      return node.alternatives.flatMap((side, index) =>
        around(side, (slots) => either(index, toValue(slots))),
      );
    case "found": {
      const [found, missing] = node.alternatives;
      const isFlag = responseArityOf(found) === 0;
      return [
        ...around(found, (slots) => isFlag || toValue(slots)),
        ...around(missing, () => (isFlag ? false : undefined)),
      ];
    }
    case "added": {
      const readAdded = responsePartsReader(node.parts, config);
      return responseChoices(node.response, config).map((choice) => ({
        ...choice,
        read: (source, issues) => [...choice.read(source, issues), ...readAdded(source, issues)],
      }));
    }
    case "mapped":
      return responseChoices(node.response, config).map((choice) => {
        const readValue: Reader<ResponseSource> = (source, issues) =>
          toValue(choice.read(source, issues));
        const read = mappedReader(readValue, node.mapping, BODY, config.limits);
        return { ...choice, read: (source, issues) => [read(source, issues)] };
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
