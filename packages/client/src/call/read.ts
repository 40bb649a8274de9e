import type { Issue } from "@endpoints-ts/core";
import { collectSecrets } from "@endpoints-ts/schema/internal";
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
import { bodyText, mismatchError, toNetworkError } from "./explain.js";
import type { BufferedResponse, OpenResponse, Read, Reading, ResponsePlan } from "./plan.js";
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
  const failures = (status >= 400 && plan.failuresFor?.(response)) || [];
  const candidates = failures[0]
    ? failures
    : responsesFor(status, hasBody ? type?.essence : undefined);
  const best: ResponsePlan | undefined = candidates[0];

  if (best?.open) {
    const value = await best.open(call, response, type?.charset);
    const readHead: Read<OpenResponse> = (declared) =>
      readAs(declared, response, { format: declared.format, value, issues: [] });
    return valueFrom(call, readHead(best), readHead);
  }

  const wanted = best?.format.mediaType ? best.format : undefined;
  const limit = wanted ? (wanted.maxBytes ?? connection.limits.body) : UNWANTED_BODY_LIMIT;
  let whole: Uint8Array | undefined;
  try {
    whole = await response.body.read(limit);
  } catch (error) {
    throw toNetworkError(error);
  }
  if (!whole && wanted) {
    const setting = wanted.maxBytes === undefined ? "limits.body" : "maxBytes";
    throw new CallError("body", [`body: ${tooLarge(limit, setting)}`]);
  }
  const bytes = whole ?? new Uint8Array();
  call.bytes = bytes;

  const readWhole: Read<BufferedResponse> = (declared) =>
    collectSecrets(call.secrets, () =>
      readAs(
        declared,
        response,
        hasBody ? decodePayload(declared, bytes, type?.charset) : undefined,
      ),
    );
  let first: Reading<BufferedResponse> | undefined;
  for (const candidate of candidates) {
    if (candidate.open) continue;
    const reading = readWhole(candidate);
    if (reading.issues.length === 0) return reading.value;
    first ??= reading;
  }
  if (status >= 400 && !failures[0]) {
    const refusal = plan.readRefusal(bytes, type?.charset);
    if (refusal) throw new CallError("status", refusal.messages, undefined, refusal);
    // Other people's servers do not name a failure, and a browser may hide the header.
    plan.failuresFor?.(response, { type, bytes: hasBody && bytes }).forEach(readWhole);
  }
  if (first) return valueFrom(call, first, readWhole);
  throw undeclaredError(call, status, type?.essence);
}

/** The value of a reading. One that does not fit is an error, unless `onMismatch` takes it. */
function valueFrom<R extends ResponsePlan>(
  call: Call,
  reading: Reading<R>,
  read: Read<R>,
): unknown {
  const { tolerate } = call.target.plan;
  if (reading.issues.length === 0) return reading.value;
  if (tolerate) return tolerate(call, reading, read);
  throw mismatchError(call, reading.issues);
}

function readAs<R extends ResponsePlan>(
  declared: R,
  response: TransportResponse,
  payload: Payload | undefined,
): Reading<R> {
  const issues: Issue[] = [];
  const slots = declared.read({ status: response.status, message: response, payload }, issues);
  return { declared, value: toValue(slots), issues };
}

/** The error for a status or a media type that no response declares. */
function undeclaredError(call: Call, status: number, essence: string | undefined): CallError {
  const { connection, plan } = call.target;
  const expected = matchStatus(plan.responses, status).map(({ format }) => format.mediaType);
  if (expected.length > 0 && status < 400) {
    return new CallError("body", [`body: expected ${expected.join(" or ")}, got ${essence}`]);
  }
  return new CallError(
    "status",
    foreignMessages(bodyText(call)).slice(0, connection.limits.messages),
  );
}
