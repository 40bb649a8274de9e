import { formatIssue, type Issue } from "@endpoints-ts/core";
import {
  authorizer,
  failureFinder,
  signingCode,
  signStandardWebhook,
} from "@endpoints-ts/core/internal";
import type { SchemeNode } from "@endpoints-ts/core/interpreter";
import { loadFullMasker } from "@endpoints-ts/schema/internal";
import { decodePayload } from "@endpoints-ts/wire";
import type { BufferedResponse } from "../call/plan.js";
import type { RefusalBody } from "../call/refusal.js";
import { callTools } from "../call/tools.js";
import { fieldsOf } from "../fields.js";
import { type Answer, type Body, type Extension, responsePlans } from "./endpoint.js";

/** What a client needs of a scheme: not its flows, which are for documents. */
export type WayIn = Pick<SchemeNode, "kind"> & Readonly<Record<string, unknown>>;

/** The ways in to an endpoint, of which any one will do. */
export function auth(...ways: WayIn[]): Extension {
  loadFullMasker();
  return {
    extend: (plan) => ({
      ...plan,
      operation: { ...plan.operation, auth: ways as SchemeNode[] },
      authorize: authorizer(callTools),
    }),
  };
}

/** A scheme that signs each request as Standard Webhooks says. */
export function standardWebhooks(way: WayIn & { readonly name: string }): WayIn {
  return { ...way, "~sign": signingCode(way.name, signStandardWebhook) };
}

/** The failures that an endpoint declares. */
export function failures(answers: readonly (Answer & { readonly name: string })[]): Extension {
  return {
    extend: (plan, config) => ({
      ...plan,
      // The body of a failure is never a stream: a server refuses that at mount.
      failuresFor: failureFinder(
        answers,
        (answer) => responsePlans(answer, config) as BufferedResponse[],
        callTools,
      ),
    }),
  };
}

function errorFormat(body: Body, toRefusal: (value: unknown) => RefusalBody): Extension {
  return {
    extend: (plan, config) => ({
      ...plan,
      readRefusal(bytes, charset) {
        const cut = <T>(all: readonly T[] = []): T[] => all.slice(0, config.limits.messages);
        for (const reader of body.readers(config)) {
          if (reader.open) continue;
          try {
            const found: Issue[] = [];
            const value = reader.toValue(decodePayload(reader, bytes, charset), found);
            if (found.length > 0) continue;
            const { messages, issues } = toRefusal(value);
            if (messages.length > 0) return { messages: cut(messages), issues: cut(issues) };
          } catch {
            // The body is in some other format. The caller must still get the status.
          }
        }
      },
    }),
  };
}

/** What these keys lead to in a value, through every item of each list. */
const valuesAt = (keys: readonly string[], value: unknown): unknown[] =>
  keys.reduce((values, key) => values.flatMap((one) => fieldsOf(one)[key] ?? []), [value].flat());

/** An error format whose messages are found by `keys`, and its issues, if any, by `issueKeys`. */
export function messages(
  body: Body,
  keys: readonly string[] = [],
  issueKeys?: readonly string[],
): Extension {
  return errorFormat(body, (value) => ({
    messages: valuesAt(keys, value).map(String),
    // The format's own `toIssues` was seen to give these as they are.
    issues: issueKeys && (valuesAt(issueKeys, value) as Issue[]),
  }));
}

/** Errors as RFC 9457 problem details, with the structured issues under `errors`. */
export function problemDetails(body: Body): Extension {
  return errorFormat(body, (value) => {
    // The body's check has made sure of these types.
    const { errors, detail, title } = value as {
      errors?: Issue[];
      detail?: string;
      title?: string;
    };
    return { messages: errors?.map(formatIssue) ?? [detail ?? title ?? []].flat(), issues: errors };
  });
}
