import { arityOf, type Operation } from "@endpoints-ts/core/interpreter";
import { type Context, Refusal } from "@endpoints-ts/server";
import type { Arbitrary } from "fast-check";
import { fieldOf } from "../fields.js";
import { responseSamples } from "../samples/responses.js";
import type { Sample } from "../samples/sample.js";
import type { Source } from "../samples/source.js";
import { declarerOf, statusesOf } from "../samples/statuses.js";
import { draw } from "../values/draw.js";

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
  { name, endpoint }: Operation,
  source: Source,
  seed: number,
): (...args: unknown[]) => Promise<unknown> {
  const { node } = endpoint.response;
  const statuses = statusesOf(node);
  const usual = statuses.find((each) => each < 300) ?? statuses.find((each) => each < 400);
  const arity = arityOf(endpoint.request.parts);
  const byStatus = new Map<number, Arbitrary<Sample>>();

  return async (...args) => {
    // A handler's context comes right after its slots.
    const context = args[arity] as Context;
    for (const value of args.slice(0, arity)) await drain(value);
    const preferred = /(?:^|[\s,;])code=([2-5]\d\d)\b/.exec(context.header("prefer") ?? "")?.[1];
    const status = Number(preferred ?? usual ?? statuses[0]);
    if (declarerOf(node, status) === undefined) {
      throw new Refusal(400, `Prefer asks for ${status}, but ${name} has ${statuses.join(", ")}`);
    }
    const samples = byStatus.get(status) ?? responseSamples(node, source, [status]);
    byStatus.set(status, samples);
    // The first value of a seed is poorly mixed.
    return draw(samples, hash(`${seed} ${name} ${context.url}`), 2)[1]?.sent();
  };
}
