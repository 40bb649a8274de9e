import { eitherWriter, expected, isStreamSource } from "@endpoints-ts/core/internal";
import {
  arityOf,
  bodyFormatsOf,
  type Part,
  type ResponseNode,
  responseArityOf,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import { hasTag, isBytes } from "@endpoints-ts/schema/internal";
import { entityWriter } from "../body/entity-writer.js";
import type { WireConfig } from "../config.js";
import { report } from "../errors/issues.js";
import { headerWriter } from "../fields/header.js";
import { Draft } from "../message/message.js";
import { partsWriter, type Writer } from "../message/parts.js";
import { toSlots, toValue } from "../message/slots.js";
import { matchStatus } from "./reader.js";
import { setCookieWriter } from "./set-cookie.js";

function responsePartsWriter(
  parts: readonly Part[],
  config: WireConfig,
): Writer<readonly unknown[]> {
  return partsWriter(parts, config, (part) => {
    if (part.kind === "body") return entityWriter(part.entity, config);
    if (part.kind === "header") return headerWriter(part, config);
    if (part.kind === "setCookie") return setCookieWriter(part, config);
    throw new TypeError(`A response cannot hold a ${part.kind}`);
  });
}

interface Case {
  readonly status?: unknown;
  readonly body?: unknown;
  readonly headers?: unknown;
}

function caseWriter({ parts, hasBody }: StatusNode, config: WireConfig): Writer<Case> {
  const write = responsePartsWriter(parts, config);
  const added = arityOf(parts) - (hasBody ? 1 : 0);
  return ({ body, headers }, draft) => {
    const slots = toSlots(headers, added, draft.issues);
    write(hasBody ? [body, ...slots] : slots, draft);
  };
}

/** Whether a body can be nothing but a stream. A string, an array or bytes can be iterated too. */
function isOnlyStream(body: unknown): boolean {
  const isWhole = typeof body === "string" || Array.isArray(body) || isBytes(body);
  return !isWhole && !hasTag(body, "Map") && !hasTag(body, "Set") && isStreamSource(body);
}

/** Writes `{ status, body, headers }` as the first of the alternatives that it fits. */
export function oneOfWriter(alternatives: readonly StatusNode[], config: WireConfig): Writer {
  const cases = alternatives.map((node) => ({
    status: node.status,
    streams: bodyFormatsOf(node.parts).some(({ kind }) => kind === "stream"),
    write: caseWriter(node, config),
  }));
  const byStatus = new Map<number, typeof cases>();
  return (value, draft) => {
    const given: Case = value ?? {};
    const status = Number.isInteger(given.status) ? (given.status as number) : 0;
    let candidates = byStatus.get(status);
    if (candidates === undefined && (status === 101 || (status >= 200 && status < 600))) {
      candidates = matchStatus(cases, status);
      byStatus.set(status, candidates);
    }
    if (!candidates?.[0]) {
      const declared = alternatives.map((node) => node.status).join(", ");
      const message = `expected a status among ${declared}, got ${given.status}`;
      return report(draft.issues, { place: "request", path: [] }, "status", message);
    }
    draft.status = status;
    if (candidates.length === 1) return candidates[0].write(given, draft);
    let firstIssues: Draft["issues"] | undefined;
    // A stream is checked only as it is sent, and any object fits a schema of optional fields.
    const streams = isOnlyStream(given.body);
    const ordered = candidates.toSorted(
      (a, b) => Number(b.streams === streams) - Number(a.streams === streams),
    );
    for (const { write } of ordered) {
      const attempt = Object.assign(new Draft(), { status, choose: draft.choose });
      write(given, attempt);
      if (attempt.issues.length === 0)
        return void Object.assign(draft, attempt, { issues: draft.issues });
      firstIssues ??= attempt.issues;
    }
    draft.issues.push(...(firstIssues ?? []));
  };
}

/** Writes what a handler returned as a response. */
export function responseWriter(node: ResponseNode, config: WireConfig): Writer {
  const arity = responseArityOf(node);
  switch (node.kind) {
    case "status": {
      const write = responsePartsWriter(node.parts, config);
      const status = Number(node.status);
      return (value, draft) => {
        draft.status = status;
        write(toSlots(value, arity, draft.issues), draft);
      };
    }
    case "oneOf":
      return oneOfWriter(node.alternatives, config);
    case "either":
      return eitherWriter(node.alternatives.map((side) => responseWriter(side, config)));
    case "found": {
      const write = responseWriter(node.alternatives[0], config);
      const isFlag = responseArityOf(node.alternatives[0]) === 0;
      return (value, draft) => {
        if (isFlag && typeof value !== "boolean") expected(draft, "true or false");
        else if (isFlag ? value : value !== undefined) write(value, draft);
        else draft.status = 404;
      };
    }
    case "added": {
      const write = responseWriter(node.response, config);
      const writeAdded = responsePartsWriter(node.parts, config);
      const inner = responseArityOf(node.response);
      return (value, draft) => {
        const slots = toSlots(value, arity, draft.issues);
        write(toValue(slots.slice(0, inner)), draft);
        writeAdded(slots.slice(inner), draft);
      };
    }
    case "mapped": {
      const write = responseWriter(node.response, config);
      return (value, draft) => write(node.mapping.encode(value), draft);
    }
  }
}
