import { arityOf, type FailureNode, type Operation } from "@endpoints-ts/core/interpreter";
import type { Context } from "@endpoints-ts/server";
import type { Arbitrary } from "fast-check";
import { fieldOf } from "../fields.js";
import { failureSamples, failWith } from "../samples/failures.js";
import { responseSamples } from "../samples/responses.js";
import type { Sample } from "../samples/sample.js";
import type { Source } from "../samples/source.js";
import { draw } from "../values/draw.js";
import { pageAnswerer } from "./pages.js";
import { preferred } from "./preference.js";

/** FNV-1a, which is enough to give each URL data of its own. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    state = Math.imul(state ^ text.charCodeAt(at), 0x1000193);
  return state;
}

/** A streamed request is checked only as far as it is read. */
async function drain(value: unknown): Promise<void> {
  if (typeof value !== "object" || value === null) return;
  if (Symbol.asyncIterator in value) {
    for await (const item of value as AsyncIterable<unknown>)
      await drain(fieldOf(fieldOf(item, "value"), "chunks"));
  } else if ("_tag" in value) await drain(fieldOf(value, "left") ?? fieldOf(value, "right"));
}

/** A handler that answers with generated data, the same for the same seed and URL. */
export function mockHandler(
  operation: Operation,
  source: Source,
  seed: number,
): (...args: unknown[]) => Promise<unknown> {
  const { name, endpoint } = operation;
  const arity = arityOf(endpoint.request.parts);
  const built = new Map<number | FailureNode, Arbitrary<Sample>>();
  let answerPage: ReturnType<typeof pageAnswerer> | undefined;

  return async (...args) => {
    // A handler's context comes right after its slots.
    const context = args[arity] as Context;
    for (const value of args.slice(0, arity)) await drain(value);
    const answer = preferred(operation, context.header("prefer") ?? "");
    const samples =
      built.get(answer) ??
      (typeof answer === "number"
        ? responseSamples(endpoint.response.node, source, [answer])
        : failureSamples(answer, source));
    built.set(answer, samples);
    if (endpoint.paging && typeof answer === "number" && answer < 300) {
      answerPage ??= pageAnswerer(endpoint, endpoint.paging);
      const host = context.header("host");
      return answerPage({
        args: args.slice(0, arity),
        url: context.url,
        origin: host ? `http://${host}` : "",
        samples,
        seedOf: (list) => hash(`${seed} ${name} ${list}`),
      });
    }
    // The first value of a seed is poorly mixed.
    const value = draw(samples, hash(`${seed} ${name} ${context.url}`), 2)[1]?.sent();
    return typeof answer === "number" ? value : failWith(context, answer, value);
  };
}
