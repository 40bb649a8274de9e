import type { FailureNode, Operation } from "@endpoints-ts/core/interpreter";
import { Refusal } from "@endpoints-ts/server";
import { declarerOf, statusesOf } from "../samples/statuses.js";

/** A server answers a failure of a range with the lowest status in it. */
const statusOf = ({ response: { status } }: FailureNode): number =>
  typeof status === "number" ? status : status === "4XX" ? 400 : 500;

/** What a `Prefer` header asks for: a status to return, or a failure. Else the first success. */
export function preferred({ name, endpoint }: Operation, header: string): number | FailureNode {
  const { failures, response } = endpoint;
  const statuses = statusesOf(response.node);
  const setting = (key: string): string | undefined =>
    new RegExp(`(?:^|[\\s,;])${key}="?([^\\s,;"]+)`).exec(header)?.[1];
  const refuse = (asked: string, declared: readonly unknown[]): never => {
    const known = [...new Set(declared)].join(", ") || "no failures";
    throw new Refusal(400, `Prefer asks for ${asked}, but ${name} has ${known}`);
  };

  const failure = setting("failure");
  if (failure !== undefined) {
    const names = failures.map((each) => each.name);
    return failures[names.indexOf(failure)] ?? refuse(`the failure ${failure}`, names);
  }
  const code = setting("code")?.match(/^[2-5]\d\d$/)?.[0];
  const usual = statuses.find((each) => each < 300) ?? statuses.find((each) => each < 400);
  const status = Number(code ?? usual ?? statuses[0]);
  const declarer = declarerOf(response.node, status);
  if (declarer === status) return status;
  const thrown = code ? failures.find((each) => statusOf(each) === status) : undefined;
  return (
    thrown ?? (declarer ? status : refuse(`${status}`, [...statuses, ...failures.map(statusOf)]))
  );
}
