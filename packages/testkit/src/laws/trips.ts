import { ClientError, createClient } from "@endpoints-ts/client";
import { type AnyEndpoint, endpoint, get, noContent, path } from "@endpoints-ts/core";
import { type FailureNode, type Operation, offeredTypesOf } from "@endpoints-ts/core/interpreter";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { implement } from "@endpoints-ts/server";
import { inProcessFetch } from "@endpoints-ts/server/web";
import type { Arbitrary } from "fast-check";
import { fieldOf } from "../fields.js";
import type { Supply } from "../options.js";
import { failureSamples, failWith } from "../samples/failures.js";
import { requestSamples } from "../samples/parts.js";
import { responseSamples } from "../samples/responses.js";
import { combined, plainSample, type Sample } from "../samples/sample.js";
import type { Source } from "../samples/source.js";
import { decode, encode } from "../values/codec.js";
import { settle } from "./compare.js";

/** Some values, and the way that they take from one side to the other. */
export interface Trip {
  readonly samples: Arbitrary<Sample>;
  /** Gives what arrived, settled. */
  readonly travel: (sent: unknown) => Promise<unknown>;
}

type Call = (...args: unknown[]) => Promise<unknown>;

/**
 * A real client on a real service. A declared failure is given as the result, and any other is
 * told by the server's own error, if it had one.
 */
function connect(described: AnyEndpoint, handler: Call, accept?: string): Call {
  let logged: unknown;
  const log = (error: unknown): void => {
    logged ??= error;
  };
  // An endpoint that is known only at run time has no types to check these against.
  const fetch = inProcessFetch(implement(described, handler as never), { log });
  const headers = accept === undefined ? {} : { accept };
  const call = createClient(described, { baseUrl: "http://in-process", fetch, headers }) as Call;
  return async (...args) => {
    logged = undefined;
    try {
      return await settle(await call(...args));
    } catch (error) {
      if (logged !== undefined || !(error instanceof ClientError)) throw logged ?? error;
      if (error.failure) return settle(error.failure);
      throw new Error(error.messages.join("; ") || error.message, { cause: error });
    }
  };
}

// Each half is served alone and with no auth, so that only its own description is on trial.
const blank = (): AnyEndpoint => endpoint(get(path()), noContent());

export function requestTrip({ endpoint: { request, variant } }: Operation, source: Source): Trip {
  let arrived: unknown;
  const call = connect({ ...blank(), request, variant }, async (...args) => {
    arrived = await settle(args.slice(0, -1));
  });
  return {
    samples: requestSamples(request.parts, source),
    // A request's sample is its list of arguments.
    travel: (sent) => call(...(sent as unknown[])).then(() => arrived),
  };
}

/** One trip for each media type that the response can be asked in. */
export function responseTrips(operation: Operation, source: Source): Trip[] {
  const { response, failures } = operation.endpoint;
  const offered = offeredTypesOf(operation);
  const samples = responseSamples(response.node, source);
  return (offered.length > 0 ? offered : [undefined]).map((mediaType) => {
    let answer: unknown;
    const call = connect({ ...blank(), response, failures }, async () => answer, mediaType);
    const travel = (sent: unknown): Promise<unknown> => {
      answer = sent;
      return call();
    };
    return { samples, travel };
  });
}

/** A failure, from `fail` to the caller's error, beside all else that could be taken for it. */
export function failureTrip(
  { endpoint: { response, failures } }: Operation,
  failure: FailureNode,
  source: Source,
): Trip {
  let given: unknown;
  const call = connect({ ...blank(), response, failures }, async (context) =>
    failWith(context, failure, given),
  );
  const { name } = failure;
  return {
    samples: failureSamples(failure, source).map((sample) =>
      combined([sample], ([value]) => ({ name, value })),
    ),
    async travel(sent) {
      given = fieldOf(sent, "value");
      const arrived = await call();
      const isFailure = fieldOf(arrived, "name") !== undefined;
      return isFailure
        ? { name: fieldOf(arrived, "name"), value: fieldOf(arrived, "value") }
        : arrived;
    },
  };
}

/** Supplied values are the only ones that decoding did not make, so they can show a lossy encoder. */
export function supplyTrip({ codec, arbitrary }: Supply): Trip {
  const shape = shapeOf(codec);
  return {
    samples: arbitrary.map(plainSample),
    travel: async (sent) => settle(decode(shape, encode(shape, sent, "it cannot be encoded"))),
  };
}
