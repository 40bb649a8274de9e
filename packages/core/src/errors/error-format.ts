import { codecOf } from "@endpoints-ts/schema/internal";
import type * as t from "io-ts";
import { type Entity, json } from "../body/entity.js";
import type { EntityNode } from "../model/entity-node.js";
import type { ReceivedValue, SentValue, Slots } from "../model/slots.js";
import { formatIssue, type Issue } from "./issue.js";

/** How the library itself answers when a request fails. Give it to `group` or `endpoint`. */
export interface ErrorFormat {
  readonly entity: EntityNode;
  /** The status for a request whose values are wrong. */
  readonly invalidStatus: number;
  readonly toBody: (issues: readonly Issue[], status: number) => unknown;
  readonly toMessages: (body: unknown) => readonly string[];
}

/**
 * An error format of your own, which server, client and document then share.
 *
 * @example
 * errorFormat(json(t.type({ errors: t.array(t.string) })), {
 *   invalidStatus: 422,
 *   toBody: (issues) => ({ errors: issues.map(formatIssue) }),
 *   toMessages: (body) => body.errors,
 * })
 */
export function errorFormat<T extends Slots>(
  entity: Entity<T>,
  options: {
    /** The status for a request whose values are wrong. Defaults to 400. */
    readonly invalidStatus?: number;
    /** Makes the body that a server sends. */
    readonly toBody: (issues: readonly Issue[], status: number) => SentValue<T>;
    /** Gives a client the messages in such a body. */
    readonly toMessages: (body: ReceivedValue<T>) => readonly string[];
  },
): ErrorFormat {
  return Object.freeze({
    entity: entity.node,
    invalidStatus: options.invalidStatus ?? 400,
    toBody: options.toBody,
    // Interpreters call it only with what `entity` decoded.
    toMessages: options.toMessages as ErrorFormat["toMessages"],
  });
}

/** The default format: a JSON array of messages. */
export const messageList: ErrorFormat = /* @__PURE__ */ (() =>
  errorFormat(
    json(codecOf<t.Type<string[]>>("Array<string>", { kind: "array", item: { kind: "string" } })),
    {
      toBody: (issues) => issues.map(formatIssue),
      toMessages: (messages) => messages,
    },
  ))();
