import { type Authorizable, addCredentials } from "../auth/credentials.js";
import type { CallTools } from "./tools.js";

interface WithCredentials {
  readonly credentials?: object | undefined;
}

/** What a scheme reads and changes of a call in progress. */
interface AuthorizedCall {
  readonly target: { readonly connection: WithCredentials };
  readonly options: WithCredentials | undefined;
  readonly secrets: unknown[];
}

/** The code of every scheme. A client of an API without schemes does not carry it. */
export type SchemeCode = typeof authorizer;

/** The step that adds a call's credential. */
export function authorizer({
  setHeader,
  UnsendableError,
}: CallTools): <Request extends Authorizable>(
  call: AuthorizedCall,
  request: Request,
) => Promise<Request> {
  return (call, request) =>
    addCredentials(
      request,
      { ...call.target.connection.credentials, ...call.options?.credentials },
      { call, setHeader, UnsendableError, hide: (...hidden) => call.secrets.push(hidden) },
    );
}
