import { FAILURE_HEADER, reasonPhrase } from "@endpoints-ts/core/interpreter";
import type { Cursor } from "../document/cursor.js";
import { failuresOf } from "../document/failures.js";
import { contentOf, headersOf, type Operation } from "../document/operations.js";
import { type Code, member, object } from "./code.js";
import type { Context } from "./context.js";
import { isStreamed } from "./entities.js";
import { camelCase, Names } from "./names.js";
import { alternatives, type Declared } from "./responses.js";

/** The responses that are thrown. With no success beside them, they are what a call returns. */
export function thrownAmong(responses: readonly Declared[]): Declared[] {
  if (!responses.some(([status]) => /^[23]/.test(status))) return [];
  return responses.filter(
    ([status, response]) => !/^[23]/.test(status) && !contentOf(response).some(isStreamed),
  );
}

/** The option `failures`, under the names that the document gives, or else those of the statuses. */
export function failuresCode(
  thrown: readonly Declared[],
  operation: Operation,
  context: Context,
): Code | undefined {
  const names = new Names(["__proto__"]);
  // Our own documents repeat the failure of a range under each status that hides it.
  const isOfRange = (name: string, status: string): boolean =>
    thrown.some(
      ([other, response]) => other > status && /\D/.test(other) && failuresOf(response).has(name),
    );
  const entries = thrown.flatMap(([status, response]) => {
    const named = [...failuresOf(response)].filter(([name]) => /^[\w.-]+$/.test(name));
    const all: [string, Cursor][] = named.length > 0 ? named : [[nameOf(status), response]];
    return all
      .filter(([name]) => !isOfRange(name, status))
      .flatMap(([name, at]) => {
        // The library writes and reads this header itself.
        const headers = headersOf(at).filter((one) => one.name.toLowerCase() !== FAILURE_HEADER);
        return alternatives([status, at], headers, operation, context).map((code) =>
          member(names.take(name), code),
        );
      });
  });
  return entries.length > 0 ? object(entries) : undefined;
}

const nameOf = (status: string): string =>
  status === "default" ? "otherError" : camelCase(reasonPhrase(status));
