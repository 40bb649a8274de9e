import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import {
  type BodyCode,
  codeOf,
  type FailureCode,
  type SchemeCode,
} from "@endpoints-ts/core/internal";
import {
  arityOf,
  formatsOf,
  type Operation,
  type ResponseNode,
} from "@endpoints-ts/core/interpreter";
import { plainEngine } from "@endpoints-ts/schema/internal";
import {
  decodePayload,
  entityReader,
  formatReader,
  requestWriter,
  responseChoices,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Connection } from "../call/connection.js";
import type { BufferedResponse, CallPlan, ResponsePlan } from "../call/plan.js";
import { callTools } from "../call/tools.js";
import type { MismatchListener } from "./tolerant.js";
import { unbundled } from "./unbundled.js";

function responsesOf(node: ResponseNode, config: WireConfig): ResponsePlan[] {
  return responseChoices(node, config).flatMap(({ status, formats, read }) =>
    formats.map((format) => {
      const reader = formatReader(format, config);
      return reader.open
        ? {
            status,
            read,
            format,
            open: codeOf<Required<BodyCode>>(format).openInCall(reader.open, callTools),
          }
        : { status, read, ...reader };
    }),
  );
}

function refusalReader(errors: ErrorFormat, config: WireConfig): CallPlan["readRefusal"] {
  return (bytes, charset) => {
    for (const format of formatsOf(errors.entity)) {
      const reader = formatReader(format, config);
      if (reader.open) continue;
      const issues: Issue[] = [];
      try {
        const body = entityReader(errors.entity, config)(
          decodePayload(reader, bytes, charset),
          issues,
        );
        const messages = issues.length > 0 ? [] : errors.toMessages(body);
        const cut = <T>(all: readonly T[] = []): T[] => all.slice(0, config.limits.messages);
        if (messages[0] !== undefined)
          return { messages: cut(messages), issues: cut(errors.toIssues?.(body)) };
      } catch {
        // The body is in some other format. The caller must still get the status, not this error.
      }
    }
  };
}

/** Reads an endpoint's description, once, as the plan that its calls run from. */
export function planOf(operation: Operation, connection: Connection): CallPlan {
  const {
    request: { parts },
    response,
    failures,
  } = operation.endpoint;
  const config = { engine: connection.transport.engine ?? plainEngine, limits: connection.limits };
  const scheme = operation.auth.find(({ kind }) => kind !== "anonymous");
  const plan: CallPlan = {
    operation,
    arity: arityOf(parts),
    write: requestWriter(parts, config),
    responses: responsesOf(response.node, config),
    // The body of a failure is never a stream: a server refuses that at mount.
    failuresFor:
      failures[0] &&
      codeOf<FailureCode>(failures[0].response)(
        failures,
        ({ response }) => responsesOf(response, config) as BufferedResponse[],
        callTools,
      ),
    readRefusal: refusalReader(operation.errors, config),
    authorize: scheme && codeOf<SchemeCode>(scheme)(callTools),
  };
  for (const { format } of plan.responses) {
    if (format.kind === "socket")
      return codeOf<Required<BodyCode>>(format).withUpgrade(plan, connection, config, callTools);
  }
  const listener: MismatchListener | undefined = connection.onMismatch;
  if (!listener) return plan;
  const adapt = listener.adapt ?? unbundled.tolerantPlan;
  if (!adapt) throw new TypeError("In a bundle, use onMismatch: tolerant(listener)");
  return adapt(plan, (engine) => responsesOf(response.node, { ...config, engine }));
}
