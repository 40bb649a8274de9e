import { plainCodecOf } from "@endpoints-ts/schema/internal";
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
  readonly toIssues?: ((body: unknown) => readonly Issue[] | undefined) | undefined;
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
    /** Gives a client the issues in such a body, as `ClientError.issues`, if it has them. */
    readonly toIssues?: (body: ReceivedValue<T>) => readonly Issue[] | undefined;
  },
): ErrorFormat {
  const { invalidStatus = 400, toBody, toMessages, toIssues } = options;
  const format = { entity: entity.node, invalidStatus, toBody, toMessages, toIssues };
  // Interpreters call the last two only with what `entity` decoded.
  return Object.freeze(format) as ErrorFormat;
}

/** The default format: a JSON array of messages. */
export const messageList: ErrorFormat = /* @__PURE__ */ (() =>
  Object.freeze({
    entity: json(
      plainCodecOf<t.Type<string[]>>("Array<string>", { kind: "array", item: { kind: "string" } }),
    ).node,
    invalidStatus: 400,
    toBody: (issues: readonly Issue[]) => issues.map(formatIssue),
    // The entity has decoded it.
    toMessages: (body: unknown) => body as string[],
  }))();
