import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { setHeaderLines } from "@endpoints-ts/core/internal";
import { reasonPhrase } from "@endpoints-ts/core/interpreter";
import {
  CODINGS,
  capped,
  Draft,
  entityWriter,
  setHeader,
  type UnreadableError,
  UnsendableError,
  type Writer,
} from "@endpoints-ts/wire";
import type { HostReply } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";
import { Refusal } from "../refusal.js";

/** Answers in an error format. It throws if the format's own body does not fit it. */
export type Refuse = (error: Refusal | UnreadableError) => HostReply;

function issuesOf({ status, code, messages }: Refusal): Issue[] {
  const word = code ?? reasonPhrase(status).toLowerCase().replaceAll(" ", "_");
  return messages.map((message) => ({ place: "request", path: [], code: word, message }));
}

/** RFC 9110 has a 415 list the codings that would do, if and only if the coding was the cause. */
function headersOf({ status, issues: [issue] }: UnreadableError): Refusal["headers"] {
  if (status !== 415 || issue?.code !== "encoding" || issue.path.length > 0) return {};
  const hasBrotli = globalThis.process?.getBuiltinModule?.("node:zlib") !== undefined;
  return { "accept-encoding": hasBrotli ? CODINGS : "gzip, deflate" };
}

export function refusalWriter(format: ErrorFormat, config: ServerConfig): Refuse {
  let write: Writer | undefined;
  const reply = (
    status: number,
    issues: readonly Issue[],
    headers: Refusal["headers"],
  ): HostReply => {
    const draft = new Draft();
    write ??= entityWriter(format.entity, config);
    write(format.toBody(capped(issues, config.limits.messages), status), draft);
    for (const [name, value] of Object.entries(headers))
      setHeaderLines(draft, name, value, setHeader);
    if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
    return { status, headers: draft.headers, body: draft.body as HostReply["body"] };
  };
  return (error) => {
    if (error instanceof Refusal) return reply(error.status, issuesOf(error), error.headers);
    const status = error.status === 400 ? format.invalidStatus : error.status;
    return reply(status, error.issues, headersOf(error));
  };
}
