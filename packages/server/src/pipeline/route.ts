import type { Issue } from "@endpoints-ts/core";
import { entityOf, type Operation, offeredTypesOf } from "@endpoints-ts/core/interpreter";
import {
  acceptNegotiator,
  type Payload,
  responseWriter,
  UnreadableError,
} from "@endpoints-ts/wire";
import type { HostReply } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";
import type { AnyMiddleware, Next } from "../middleware.js";
import type { Route } from "../service.js";
import type { AnySetup } from "../setup.js";
import { argumentsReader } from "./arguments.js";
import { authenticator } from "./authenticate.js";
import { bodyChooser } from "./body.js";
import { Call } from "./call.js";
import { failureHandler, refuser } from "./failure.js";
import { type AnyHandler, invoker, isThenable, withDeadline } from "./handler.js";
import { UNDECIDED_BODY, variantChooser } from "./multiplexed.js";
import { replyOf } from "./reply.js";

/** An operation with the code that serves it. */
export interface Binding {
  readonly operation: Operation;
  readonly handler: AnyHandler;
  readonly middleware: readonly AnyMiddleware[];
}

type Pending = HostReply | Promise<HostReply>;
type Stage = (call: Call) => Pending;

interface Step {
  readonly operation: Operation;
  /** Throws the 406. */
  readonly negotiate: (call: Call) => void;
  /** Throws the 400, or else runs the handler and writes its value. */
  readonly answer: (call: Call, payload: Payload | undefined) => Pending;
}

function stepOf({ operation, handler }: Binding, setup: AnySetup, config: ServerConfig): Step {
  const { request, response } = operation.endpoint;
  const offers = offeredTypesOf(operation);
  const read = argumentsReader(request.parts, config);
  const write = responseWriter(response.node, config);
  // Writing a value for a call whose signal has fired closes its stream.
  const invoke = withDeadline(invoker(operation, handler), operation, setup, (late, call) =>
    replyOf(write, late, call),
  );
  return {
    operation,
    negotiate(call) {
      if (offers.length === 0) return;
      call.choose = acceptNegotiator(call.exchange.header("accept"));
      call.mediaType = call.choose(offers);
      if (call.mediaType !== undefined) return;
      const message = `expected it to allow ${offers.join(" or ")}`;
      throw new UnreadableError(406, [
        { place: "header", path: ["accept"], code: "media_type", message },
      ]);
    },
    answer(call, payload) {
      const issues: Issue[] = [];
      const args = read({ call, message: call.exchange, payload }, issues);
      if (issues.length > 0) throw new UnreadableError(400, issues);
      const result = invoke(args, call);
      if (!isThenable(result)) return replyOf(write, result, call);
      return Promise.resolve(result).then((value) => replyOf(write, value, call));
    },
  };
}

/** All that follows authentication, in the order of its failures: 415, 406, 413, 400. */
function requestStage(steps: readonly [Step, ...Step[]], config: ServerConfig): Stage {
  const [{ operation, negotiate, answer }] = steps;
  if (operation.endpoint.variant) {
    const chooseBody = bodyChooser(UNDECIDED_BODY, config);
    const chooseVariant = variantChooser(steps, config);
    return async (call) => {
      const { step, payload } = chooseVariant(await chooseBody(call.exchange)());
      call.operation = step.operation;
      step.negotiate(call);
      return step.answer(call, payload);
    };
  }
  const entity = entityOf(operation.endpoint.request.parts);
  const chooseBody = entity && bodyChooser(entity, config);
  return (call) => {
    const receive = chooseBody?.(call.exchange);
    negotiate(call);
    const payload = receive?.();
    if (payload instanceof Promise) return payload.then((arrived) => answer(call, arrived));
    return answer(call, payload);
  };
}

function around(inner: Stage, middleware: AnyMiddleware): Stage {
  return async (call) => {
    const next = async (values?: object): Promise<HostReply> => {
      Object.assign(call.context, values);
      return inner(call);
    };
    // The values that `next` is typed to remember exist only for the type checker.
    const reply: unknown = await middleware(call.context, next as unknown as Next);
    if (!("body" in Object(reply)))
      throw new TypeError("Middleware must return the reply of next()");
    return reply as HostReply;
  };
}

/** Prepares all that serving one method and path takes, so that a request walks no description. */
export function prepareRoute(
  [binding, ...siblings]: readonly [Binding, ...Binding[]],
  setup: AnySetup,
  config: ServerConfig,
): Route {
  const { operation } = binding;
  const refuse = refuser(operation.errors, config);
  const fail = failureHandler(refuse, setup, config);
  const verify = authenticator(operation, setup);
  const step = (each: Binding): Step => stepOf(each, setup, config);
  const readAndAnswer = requestStage([step(binding), ...siblings.map(step)], config);

  const proceed: Stage = (call) => {
    if (call.exchange.refusal) throw call.exchange.refusal;
    return readAndAnswer(call);
  };
  const guarded =
    (stage: Stage): Stage =>
    (call) => {
      try {
        const reply = stage(call);
        return reply instanceof Promise ? reply.catch((error) => fail(error, call)) : reply;
      } catch (error) {
        return fail(error, call);
      }
    };
  const core = guarded(verify ? (call) => call.authenticate().then(() => proceed(call)) : proceed);
  const run = binding.middleware.reduceRight((inner, each) => guarded(around(inner, each)), core);

  return {
    operation,
    config,
    serve: (exchange) => run(new Call(exchange, operation, verify)),
    refuse,
  };
}
