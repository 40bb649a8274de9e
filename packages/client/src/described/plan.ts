import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { codeOf, type SchemeCode } from "@endpoints-ts/core/internal";
import { arityOf, formatsOf, type Operation } from "@endpoints-ts/core/interpreter";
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
import { authorizer } from "../call/credentials.js";
import type { CallPlan, ResponsePlan } from "../call/plan.js";
import { openStream, watchUpload } from "../call/streams.js";
import { withUpgrade } from "./upgrade.js";

function responsesOf({ endpoint }: Operation, config: WireConfig): ResponsePlan[] {
  return responseChoices(endpoint.response.node, config).flatMap(({ status, formats, read }) =>
    formats.map((format) => {
      const reader = formatReader(format, config);
      return reader.open
        ? { status, read, format, open: openStream(reader.open) }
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
        const body = entityReader(errors.entity)(decodePayload(reader, bytes, charset), issues);
        const messages = issues.length > 0 ? [] : errors.toMessages(body);
        if (messages.length > 0) return messages.slice(0, config.limits.messages);
      } catch {
        // The body is in some other format. The caller must still get the status, not this error.
      }
    }
  };
}

/** Reads an endpoint's description, once, as the plan that its calls run from. */
export function planOf(operation: Operation, connection: Connection): CallPlan {
  const { parts } = operation.endpoint.request;
  const config = { engine: connection.transport.engine ?? plainEngine, limits: connection.limits };
  const scheme = operation.auth.find(({ kind }) => kind !== "anonymous");
  const plan: CallPlan = {
    operation,
    arity: arityOf(parts),
    write: requestWriter(parts, config),
    responses: responsesOf(operation, config),
    readRefusal: refusalReader(operation.errors, config),
    authorize: scheme && authorizer(codeOf<SchemeCode>(scheme)),
    watchUpload,
  };
  const isSocket = plan.responses.some(({ status }) => status === 101);
  return isSocket ? withUpgrade(plan, connection, config) : plan;
}
