import type { Issue } from "@endpoints-ts/core";
import {
  decodePayload,
  matchStatus,
  type Payload,
  parseMediaType,
  tooLarge,
  toValue,
} from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import type { TransportResponse } from "../transport.js";
import { mismatchError, toNetworkError } from "./explain.js";
import type { ResponsePlan } from "./plan.js";
import { foreignMessages } from "./refusal.js";
import type { Call } from "./state.js";

/** A body that can only become part of an error is not worth more memory than this. */
const UNWANTED_BODY_LIMIT = 1 << 20;

/** Reads a response as the value of a call, or throws why it is none. */
export async function read(call: Call, response: TransportResponse): Promise<unknown> {
  const { connection, plan, responsesFor } = call.target;
  const { status } = response;
  const contentType = response.header("content-type");
  const type = contentType ? parseMediaType(contentType) : undefined;
  const hasBody = plan.operation.method !== "HEAD" && status !== 204 && status !== 304;
  const candidates = responsesFor(status, hasBody ? type?.essence : undefined);
  const [best] = candidates;

  if (best?.open) {
    const value = best.open(call, response, type?.charset);
    const { slots, issues } = readAs(best, response, { format: best.format, value, issues: [] });
    if (issues.length > 0) throw mismatchError(call, issues);
    return toValue(slots);
  }

  const wanted = best?.format.mediaType ? best.format : undefined;
  const limit = wanted ? (wanted.maxBytes ?? connection.limits.body) : UNWANTED_BODY_LIMIT;
  let bytes: Uint8Array | undefined;
  try {
    bytes = await response.body.read(limit);
  } catch (error) {
    throw toNetworkError(error);
  }
  if (!bytes && wanted) {
    const setting = wanted.maxBytes === undefined ? "limits.body" : "maxBytes";
    throw new CallError("body", [`body: ${tooLarge(limit, setting)}`]);
  }
  bytes ??= new Uint8Array();

  let firstIssues: Issue[] | undefined;
  for (const candidate of candidates) {
    if (candidate.open) continue;
    const payload = hasBody ? decodePayload(candidate, bytes, type?.charset) : undefined;
    const { slots, issues } = readAs(candidate, response, payload);
    if (issues.length === 0) return toValue(slots);
    firstIssues ??= issues;
  }
  throw whyUnread(call, status, type, bytes, firstIssues);
}

function readAs(
  declared: ResponsePlan,
  response: TransportResponse,
  payload: Payload | undefined,
): { slots: unknown[]; issues: Issue[] } {
  const issues: Issue[] = [];
  const slots = declared.read({ status: response.status, message: response, payload }, issues);
  return { slots, issues };
}

/** Why no declared response fits: the server refused, or it does not keep to the description. */
function whyUnread(
  call: Call,
  status: number,
  type: ReturnType<typeof parseMediaType> | undefined,
  bytes: Uint8Array,
  issues: readonly Issue[] | undefined,
): CallError {
  const { plan } = call.target;
  const refusal = status >= 400 ? plan.readRefusal(bytes, type?.charset) : undefined;
  const expected = matchStatus(plan.responses, status).map(({ format }) => format.mediaType);
  if (refusal || expected.length === 0 || (status >= 400 && !issues)) {
    return new CallError("status", refusal ?? foreignMessages(bytes));
  }
  if (issues) return mismatchError(call, issues);
  return new CallError("body", [`body: expected ${expected.join(" or ")}, got ${type?.essence}`]);
}
