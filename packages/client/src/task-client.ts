import type { AnyEndpoint, Api, ReceivedValue } from "@endpoints-ts/core";
import type { SchemesOf } from "@endpoints-ts/core/interpreter";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import { buildClient, type CallArguments } from "./client.js";
import { ClientError, type ErrorOf } from "./error.js";
import type { ClientOptions } from "./options.js";

/** A client whose calls are fp-ts `TaskEither`s. */
export type TaskClient<A> = A extends AnyEndpoint
  ? (...args: CallArguments<A>) => TaskEither<ErrorOf<A>, ReceivedValue<A["~out"]>>
  : { readonly [K in keyof A]: TaskClient<A[K]> };

/** Like `createClient`, but a call gives a `TaskEither`, which sends nothing until it is run. */
export function createTaskClient<A extends Api>(
  api: A,
  options: NoInfer<ClientOptions<SchemesOf<A>>>,
): TaskClient<A> {
  const client = buildClient(
    api,
    options as ClientOptions,
    (call) =>
      (...args: unknown[]) =>
      () =>
        call(...args).then(
          (right) => ({ _tag: "Right", right }),
          (left) => {
            // Anything else is a framework's, thrown to steer.
            if (!(left instanceof ClientError)) throw left;
            return { _tag: "Left", left };
          },
        ),
  );
  // The tree has the API's shape, and each function takes its endpoint's slots.
  return client as TaskClient<A>;
}
