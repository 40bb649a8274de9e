import type { Issue } from "@endpoints-ts/core";
import { socketFormatOf } from "@endpoints-ts/core/internal";
import { responseWriter, UnreadableError } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { ServerConfig } from "../limits.js";
import type { AnySetup } from "../setup.js";
import { argumentsReader } from "./arguments.js";
import type { Binding } from "./binding.js";
import { type Invoke, isThenable, withDeadline } from "./deadline.js";
import { lateFailureWriter } from "./late-failure.js";
import { replyOf } from "./reply.js";
import type { Serve } from "./step.js";

async function runTaskEither(task: () => unknown): Promise<unknown> {
  const result = await task();
  const tag = fieldOf(result, "_tag");
  if (tag === "Right") return fieldOf(result, "right");
  throw tag === "Left" ? fieldOf(result, "left") : new TypeError("A handler returned a function");
}

/** Calls a handler in any of its forms. A synchronous one costs no promise. */
function invoker({ operation, handler }: Binding): Invoke {
  // A socket's handler returns a function as its value, which is then no TaskEither.
  const isSocket = socketFormatOf(operation) !== undefined;
  return (args, call) => {
    args.push(call.context);
    const result = handler(...args);
    return typeof result === "function" && !isSocket
      ? runTaskEither(result as () => unknown)
      : result;
  };
}

/** Decodes the arguments or throws the 400, calls the handler, and writes its value. */
export function runHandler(binding: Binding, setup: AnySetup, config: ServerConfig): Serve {
  const { operation } = binding;
  const read = argumentsReader(operation, config);
  const write = responseWriter(operation.endpoint.response.node, config);
  const recover = lateFailureWriter(setup, config);
  // Writing a value for a call whose signal has fired closes its stream.
  const invoke = withDeadline(invoker(binding), operation, setup, (late, call) =>
    replyOf(write, late, call),
  );
  return (call) => {
    const issues: Issue[] = [];
    const args = read({ call, message: call.exchange, payload: call.payload }, issues);
    if (issues.length > 0) throw new UnreadableError(400, issues);
    const result = invoke(args, call);
    if (!isThenable(result)) return replyOf(write, result, call, undefined, recover);
    return Promise.resolve(result).then((value) => replyOf(write, value, call, undefined, recover));
  };
}
