import { loadFullMasker, noteSecret, scoped } from "@endpoints-ts/schema/internal";
import { type Check, isRefused, type Outcome } from "./check.js";
import { takeInPlace } from "./containers.js";

/** A value that may be absent. A receiver then gets what `fallback` gives, which is JSON. */
export function optional(inner: Check, fallback?: () => unknown): Check {
  return {
    expected: inner.expected,
    take(value, run, depth) {
      if (value !== undefined) return takeInPlace(inner, value, run, depth);
      // A default does not count as something that was kept.
      return fallback && !run.outbound ? inner.take(fallback(), { ...run }, 0) : undefined;
    },
  };
}

/** A check that is built when it is first used, so that it can be shared and refer to itself. */
export function lazy(define: () => Check): Check {
  let defined: Check | undefined;
  const resolve = (): Check => (defined ??= define());
  return {
    expected: () => resolve().expected(),
    take: (value, run, depth) => resolve().take(value, run, depth),
  };
}

/** As `lazy`, for a check that holds itself. Under a union, it takes each value only once. */
export function recursive(define: () => Check): Check {
  const inner = lazy(define);
  return {
    expected: inner.expected,
    take(value, run, depth) {
      const { outcomes, kept } = run;
      if (!outcomes || typeof value !== "object") return inner.take(value, run, depth);
      const known = outcomes.get(inner) ?? new Map<unknown, Outcome>();
      outcomes.set(inner, known);
      let outcome = known.get(value);
      // Further down, the same value may be too deep.
      if (!outcome || outcome[2] < depth) {
        outcome = [inner.take(value, run, depth), run.kept - kept, depth];
        known.set(value, outcome);
      }
      run.kept = kept + outcome[1];
      return outcome[0];
    },
  };
}

/**
 * A value that no error repeats. With `"inside"` only some part of it is the secret, and with
 * `"overlap"` its members may each repeat what another holds as one.
 */
export function secret(inner: Check, where?: "inside" | "overlap"): Check {
  loadFullMasker();
  return {
    expected: inner.expected,
    take(value, run, depth) {
      const result = inner.take(value, run, depth);
      if (!where) noteSecret(run.outbound ? result : value);
      // What is given in place of the whole may be that part.
      const isHidden = where !== "inside" || (isRefused(result) && result.code === "type");
      return isHidden ? scoped({ kind: "any" }, result) : result;
    },
  };
}
