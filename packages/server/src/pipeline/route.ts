import type { Operation } from "@endpoints-ts/core/interpreter";
import type { ServerConfig } from "../limits.js";
import type { AnyMiddleware } from "../middleware.js";
import type { Route } from "../service.js";
import type { AnySetup } from "../setup.js";
import { authenticator, checkCredentials } from "./authenticate.js";
import type { Binding } from "./binding.js";
import { Call } from "./call.js";
import { errorReplier, replyToErrors } from "./error-reply.js";
import { runHandler } from "./handler.js";
import { runAround } from "./middleware.js";
import { serveByKind } from "./multiplexed.js";
import { checkPath, paramsReader } from "./params.js";
import { refusalWriter } from "./refusal-reply.js";
import { checkAccept, checkContentType, readBody } from "./request-steps.js";
import { chain, type Serve, type Step } from "./step.js";

/** What the host found wrong waits until now, so that a stranger learns only that it must log in. */
const checkHostRefusal: Step = (next) => (call) => {
  if (call.exchange.refusal) throw call.exchange.refusal;
  return next(call);
};

/**
 * Prepares all that serving one method and path takes, so that a request walks no description.
 * Only a multiplexed URL has more than one binding.
 */
export function prepareRoute(
  bindings: readonly [Binding, ...Binding[]],
  setup: AnySetup,
  config: ServerConfig,
): Route {
  const [{ operation, middleware, guards }] = bindings;
  const refuse = refusalWriter(operation.errors, config);
  const replyTo = errorReplier(refuse, setup, config);
  const catchErrors = replyToErrors(replyTo);
  const around = (each: AnyMiddleware): Step => runAround(each, replyTo);
  const readers = {
    authenticate: authenticator(operation, setup, config),
    readParams: paramsReader(operation, config),
  };

  const admission = [
    ...middleware.map(around),
    catchErrors,
    checkCredentials(operation), // 401, 403
    checkHostRefusal,
    ...(guards.length > 0 ? [checkPath, ...guards.map(around), catchErrors] : []), // 400
  ];
  const serveAdmitted = isMultiplexed(operation) ? serveByKind : serveEndpoint;
  const serve = chain(admission, serveAdmitted(bindings, setup, config));

  return {
    operation,
    config,
    serve: (exchange) => serve(new Call(exchange, operation, readers)),
    refuse,
  };
}

function serveEndpoint(
  [binding]: readonly [Binding, ...Binding[]],
  setup: AnySetup,
  config: ServerConfig,
): Serve {
  const { operation } = binding;
  const steps = [
    checkContentType(operation, config), // 415
    checkAccept(operation), // 406
    readBody(operation), // 413
  ];
  return chain(steps, runHandler(binding, setup, config)); // 400, then 500 or 503
}

const isMultiplexed = ({ endpoint }: Operation): boolean => endpoint.variant !== undefined;
