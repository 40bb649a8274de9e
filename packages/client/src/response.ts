import { formatIssue, type Issue } from "@endpoints-ts/core";
import type { Operation } from "@endpoints-ts/core/interpreter";
import {
  type Body,
  capped,
  decodePayload,
  type FormatReader,
  formatReader,
  type Limits,
  matchStatus,
  mediaTypeMatcher,
  type Payload,
  parseMediaType,
  type ResponseChoice,
  tooLarge,
  toValue,
  UnreadableError,
  type WireConfig,
} from "@endpoints-ts/wire";
import { CallError, toCallError } from "./error.js";
import { foreignMessages, messagesIn } from "./refusal.js";
import type { TransportResponse } from "./transport.js";

export interface ClientConfig extends WireConfig {
  readonly limits: Limits;
}

/** Keeps a call open for a stream: gives the stream's value with its failures named. */
export type HoldOpen = (open: (body: Body) => unknown, body: Body) => unknown;

type Candidate = FormatReader & { readonly choice: ResponseChoice };

const NOTHING = new Uint8Array();

/** The ways to read one status, narrowed by media type. An empty response ignores any body. */
function candidatesOf(
  choices: readonly ResponseChoice[],
  config: WireConfig,
): (essence: string | undefined) => readonly Candidate[] {
  const all = choices.flatMap((choice) =>
    choice.formats.map((format) => ({ ...formatReader(format, config), choice })),
  );
  const matching = mediaTypeMatcher(all);
  const empty = all.filter(({ format }) => !format.mediaType);
  return (essence) => {
    if (essence === undefined) return empty.length > 0 ? empty : all;
    const named = matching(essence);
    const fitting = named.length > 0 ? named : matching("application/octet-stream");
    return empty.length > 0 ? [...fitting, ...empty] : fitting;
  };
}

export function mismatchError(
  issues: readonly Issue[],
  config: WireConfig,
  kind?: "request",
): CallError {
  const found = issues.every(({ place }) => place === "header" || place === "cookie")
    ? "header"
    : "body";
  return new CallError(kind ?? found, capped(issues, config.limits.messages).map(formatIssue));
}

/** Reads a response as the value of a call, or throws why it is none. */
export function responseReader(
  { method, errors }: Operation,
  choices: readonly ResponseChoice[],
  config: ClientConfig,
): (response: TransportResponse, holdOpen: HoldOpen) => Promise<unknown> {
  const byStatus = new Map<number, ReturnType<typeof candidatesOf>>();

  return async (message, holdOpen) => {
    const { status, body } = message;
    const declared = message.header("content-type");
    const type = declared ? parseMediaType(declared) : undefined;
    const charset = type?.charset;
    const find = byStatus.get(status) ?? candidatesOf(matchStatus(choices, status), config);
    byStatus.set(status, find);
    const isBodiless = method === "HEAD" || status === 204 || status === 304;
    const candidates = find(isBodiless ? undefined : type?.essence);

    let firstIssues: Issue[] | undefined;
    const attempt = (
      { choice }: Candidate,
      payload: Payload | undefined,
    ): unknown[] | undefined => {
      const issues: Issue[] = [];
      const slots = choice.read({ status, message, payload }, issues);
      if (issues.length === 0) return slots;
      firstIssues ??= issues;
    };

    const [first] = candidates;
    if (first?.open) {
      const value = holdOpen((held) => first.open(held, charset, message), body);
      const slots = attempt(first, { format: first.format, value, issues: [] });
      if (slots) return toValue(slots);
      throw mismatchError(firstIssues ?? [], config);
    }

    // A body that can only become part of a message is not worth much memory.
    const isWanted = first?.format.mediaType;
    const limit = isWanted ? (first.format.maxBytes ?? config.limits.body) : 1 << 20;
    let whole: Uint8Array | undefined;
    try {
      whole = await body.read(limit);
    } catch (error) {
      throw error instanceof UnreadableError ? error : toCallError("network", error);
    }
    if (!whole && isWanted) {
      const setting = first.format.maxBytes === undefined ? "limits.body" : "maxBytes";
      throw new CallError("body", [`body: ${tooLarge(limit, setting)}`]);
    }
    const bytes = whole ?? NOTHING;
    for (const candidate of candidates) {
      if (candidate.open) continue;
      const payload = isBodiless ? undefined : decodePayload(candidate, bytes, charset);
      const slots = attempt(candidate, payload);
      if (slots) return toValue(slots);
    }

    const expected = matchStatus(choices, status).flatMap(({ formats }) => formats);
    const refusal = status >= 400 ? messagesIn(bytes, charset, errors, config) : undefined;
    if (refusal || expected.length === 0 || (status >= 400 && !firstIssues)) {
      throw new CallError("status", refusal ?? foreignMessages(bytes));
    }
    if (firstIssues) throw mismatchError(firstIssues, config);
    const types = expected.map(({ mediaType }) => mediaType).join(" or ");
    throw new CallError("body", [`body: expected ${types}, got ${type?.essence}`]);
  };
}
