import type { HostReply } from "../host/exchange.js";
import type { Call } from "./call.js";

/** Serves a call from some point on. It gives a promise only if it has to wait. */
export type Serve = (call: Call) => HostReply | Promise<HostReply>;

/** One step of a route: given the steps after it, it serves from its own point on. */
export type Step = (next: Serve) => Serve;

/** Joins steps in their order. One that a route does not need is `undefined`, and costs nothing. */
export function chain(steps: readonly (Step | undefined)[], last: Serve): Serve {
  return steps.reduceRight((next: Serve, step) => (step ? step(next) : next), last);
}
