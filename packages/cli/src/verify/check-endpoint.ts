import { entityOf, type Operation } from "@endpoints-ts/core/interpreter";
import { requestArbitrary, type Supply } from "@endpoints-ts/testkit";
import fc from "fast-check";
import { CommandError } from "../command.js";
import { messageOf } from "../text.js";
import { curlLine, type SentRequest } from "./curl.js";
import { exchange, type Target } from "./exchange.js";
import { isTakenByAnother } from "./expectation.js";
import { type Breach, judge } from "./judge.js";
import type { Memory } from "./memory.js";
import { credentialsFor, type Placed, redact, type Secret } from "./secrets.js";

export interface Plan extends Target {
  readonly operations: readonly Operation[];
  readonly memory: Memory;
  readonly runs: number;
  readonly seed: number;
  readonly supplies: readonly Supply[] | undefined;
  /** Whether an undeclared refusal may have any body. */
  readonly anyErrorFormat: boolean;
  /** By the name of a scheme. */
  readonly credentials: ReadonlyMap<string, Secret>;
  readonly secretHeaders: readonly Placed[];
}

/** Answers that break the description in one way, and the shortest request that got one. */
export interface Finding extends Breach {
  readonly status: number | undefined;
  readonly count: number;
  readonly curl: string;
}

export interface Outcome {
  readonly requests: number;
  /** How many answers had each status. */
  readonly statuses: Readonly<Record<string, number>>;
  readonly findings: readonly Finding[];
  /** Why no more requests could be made. */
  readonly stopped?: string;
}

/** A third are examples and plausible values, which reach real data, and the rest are awkward. */
function argumentsFor(operation: Operation, { runs, seed, supplies, memory }: Plan): unknown[][] {
  const endpoint = memory.informed(operation);
  const draw = (plausible: boolean, numRuns: number): unknown[][] =>
    fc.sample(requestArbitrary(endpoint, { supplies, plausible }), { seed, numRuns });
  const plausible = Math.ceil(runs / 3);
  const drawn = [...draw(true, plausible), ...draw(false, runs - plausible)];
  if (entityOf(endpoint.request.parts)) return drawn;
  // Shrinking takes away every optional filter, so that a list has something in it.
  const anything = fc.property<[unknown[]]>(
    requestArbitrary(endpoint, { supplies, plausible: true }),
    () => false,
  );
  const plainest: unknown[][] = fc.check(anything, { seed }).counterexample ?? [];
  return [...plainest, ...drawn].slice(0, runs);
}

/** Messages that differ only in values and indexes tell of one fault. */
const kindOf = ({ rule, message }: Breach): string =>
  rule === "body" || rule === "header"
    ? (message.split(/; |, got /)[0] ?? "").replace(/\d+/g, "")
    : rule;

/** Sends the generated requests of one endpoint, one at a time. It repeats none. */
export async function checkEndpoint(operation: Operation, plan: Plan): Promise<Outcome> {
  const own = credentialsFor(operation, plan.credentials);
  const secrets = [...own, ...plan.secretHeaders];
  const hidden = [...plan.credentials.values(), ...plan.secretHeaders];
  const base = new URL(plan.url).pathname.replace(/\/+$/, "");
  const seen = new Set<string>();
  const isWanted = (request: SentRequest): boolean => {
    const path = new URL(request.url).pathname.slice(base.length);
    const line = curlLine(request);
    if (seen.has(line) || isTakenByAnother(operation, path, plan.operations)) return false;
    seen.add(line);
    return true;
  };
  const statuses: Record<string, number> = {};
  const findings = new Map<string, Finding>();

  /** Whether the server still answers. */
  const attempt = async (args: unknown[], sent: readonly Placed[]): Promise<boolean> => {
    const result = await exchange(operation, args, plan, sent, isWanted);
    if (!result) return true;
    const status = result.response?.status;
    if (status) statuses[status] = (statuses[status] ?? 0) + 1;
    const breach = judge(operation, result, plan.anyErrorFormat);
    if (status && status < 300) plan.memory.note(operation.template, result.value);
    if (!breach) return true;
    const key = `${status} ${kindOf(breach)}`;
    const before = findings.get(key);
    const found = {
      ...breach,
      message: redact(breach.message, hidden),
      status,
      curl: curlLine(result.request),
    };
    const shortest = before && before.curl.length <= found.curl.length ? before : found;
    findings.set(key, { ...shortest, count: (before?.count ?? 0) + 1 });
    return result.error?.kind !== "timeout";
  };

  const outcome = (): Outcome => ({
    requests: seen.size,
    statuses,
    findings: [...findings.values()],
  });
  try {
    for (const args of argumentsFor(operation, plan)) {
      if (!(await attempt(args, secrets))) return outcome();
    }
    // One more with no credentials, made anew since a stream can be sent only once.
    const [bare] = own.length > 0 ? argumentsFor(operation, { ...plan, runs: 1 }) : [];
    if (bare) await attempt(bare, []);
    return outcome();
  } catch (error) {
    if (error instanceof CommandError) throw error;
    return { ...outcome(), stopped: redact(messageOf(error), hidden) };
  }
}
