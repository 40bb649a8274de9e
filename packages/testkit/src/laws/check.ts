import type { Api } from "@endpoints-ts/core";
import {
  alternativesOf,
  bodyFormatsOf,
  operationsOf,
  type Part,
} from "@endpoints-ts/core/interpreter";
import { shapeOf } from "@endpoints-ts/schema/shape";
import * as fc from "fast-check";
import type { Supply } from "../options.js";
import type { Sample } from "../samples/sample.js";
import { Source } from "../samples/source.js";
import { messageOf, show } from "../text.js";
import { hasTwoViews } from "../values/sent.js";
import { NoValueError } from "../values/sift.js";
import { differenceOf, settle } from "./compare.js";
import { failureTrip, requestTrip, responseTrips, supplyTrip, type Trip } from "./trips.js";

/** How hard the law check looks. */
export interface LawOptions {
  /** Values for each request and each response. Default: 100. */
  readonly runs?: number | undefined;
  /** Another seed tries other values. Default: 0. */
  readonly seed?: number | undefined;
  readonly supplies?: readonly Supply[] | undefined;
}

/** A value that does not arrive as it was sent. */
export interface LawViolation {
  /** The endpoint's keys in the API, or the name of a codec whose values were supplied. */
  readonly name: string;
  readonly part: "request" | "response" | "codec";
  /** The smallest failing value that was found, or `undefined` if making it is what throws. */
  readonly example: unknown;
  /** The example, and what became of it. */
  readonly message: string;
}

type Counterexample = Pick<LawViolation, "example" | "message">;

async function counterexampleOf(
  sample: Sample,
  { travel }: Trip,
): Promise<Counterexample | undefined> {
  let example: unknown;
  let expected: unknown;
  try {
    example = await settle(sample.sent());
    expected = await settle(sample.received());
  } catch (error) {
    return { example: undefined, message: messageOf(error) };
  }
  const counterexample = (outcome: string): Counterexample => ({
    example: sample.sent(),
    message: `${show(example)} ${outcome}`,
  });
  try {
    const actual = await travel(sample.sent());
    const found = differenceOf(expected, actual);
    if (!found) return undefined;
    const detail = `: at ${found.path}, ${show(found.expected)} became ${show(found.actual)}`;
    return counterexample(`arrives as ${show(actual)}${found.path && detail}`);
  } catch (error) {
    return counterexample(`does not arrive: ${messageOf(error)}`);
  }
}

async function smallestCounterexample(
  trips: readonly Trip[],
  { runs = 100, seed = 0 }: LawOptions,
): Promise<Counterexample | undefined> {
  for (const trip of trips) {
    // Shrinking moves on only to a value that fails, so the last counterexample is the smallest.
    let last: Counterexample | undefined;
    const property = fc.asyncProperty(trip.samples, async (sample) => {
      const counterexample = await counterexampleOf(sample, trip);
      last = counterexample ?? last;
      return counterexample === undefined;
    });
    await fc.assert(property, { numRuns: runs, seed, examples: [] }).catch((error: unknown) => {
      if (!last) throw error;
    });
    if (last) return last;
  }
  return undefined;
}

/** A raw body is not described, and a WebSocket has no host without a port. */
const isCheckable = (parts: readonly Part[]): boolean =>
  !bodyFormatsOf(parts).some(({ kind }) => kind === "raw" || kind === "socket");

/**
 * Sends generated requests and responses through a real client and service, with no socket, and
 * gives a shrunk example for each that does not arrive equal. It needs no handlers.
 */
export async function checkLaws(api: Api, options: LawOptions = {}): Promise<LawViolation[]> {
  const { runs = 100, supplies = [] } = options;
  if (!Number.isInteger(runs) || runs < 1) {
    throw new RangeError(`runs must be a whole number from 1 up, not ${runs}`);
  }
  const source = new Source({ supplies }, true);
  const violations: LawViolation[] = [];
  const check = async (name: string, part: LawViolation["part"], trips: () => Trip[]) => {
    try {
      const counterexample = await smallestCounterexample(trips(), options);
      if (counterexample) violations.push({ name, part, ...counterexample });
    } catch (error) {
      if (error instanceof NoValueError) error.message = `${name}, ${part}: ${error.message}`;
      throw error;
    }
  };
  for (const each of supplies.filter(({ codec }) => !hasTwoViews(shapeOf(codec)))) {
    await check(each.codec.name, "codec", () => [supplyTrip(each)]);
  }
  // All else is generated from the supplies, so it would only fail in their wake.
  if (violations.length > 0) return violations;
  for (const operation of operationsOf(api)) {
    const { request, response } = operation.endpoint;
    if (isCheckable(request.parts)) {
      await check(operation.name, "request", () => [requestTrip(operation, source)]);
    }
    if (alternativesOf(response.node).every(({ parts }) => isCheckable(parts))) {
      await check(operation.name, "response", () => responseTrips(operation, source));
      for (const failure of operation.endpoint.failures) {
        await check(operation.name, "response", () => [failureTrip(operation, failure, source)]);
      }
    }
  }
  return violations;
}

/**
 * As `checkLaws`, but it rejects with every violation, which suits any test runner.
 *
 * @example
 * test("the API round-trips", () => assertLaws(api));
 */
export async function assertLaws(api: Api, options?: LawOptions): Promise<void> {
  const violations = await checkLaws(api, options);
  if (violations.length === 0) return;
  const lines = violations.map(({ name, part, message }) => `- ${name}, ${part}: ${message}`);
  throw new Error(`Some values do not round-trip:\n${lines.join("\n")}`);
}
