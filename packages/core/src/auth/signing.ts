import type { Issue } from "../errors/issue.js";
import type { Authorizable, CredentialTools } from "./credentials.js";

/** A request on its way out, as a scheme's `sign` gets it. */
export interface RequestToSign {
  readonly method: string;
  readonly url: string;
  /** The bytes that will travel. */
  readonly body: Uint8Array<ArrayBuffer>;
  header(name: string): string | undefined;
}

/** Gives the headers that sign a request. `call` is the same for each attempt of one call. */
export type Signer = (
  request: RequestToSign,
  credential: unknown,
  call: object,
) => Promise<Readonly<Record<string, string>>>;

/** The code that a signature scheme carries, in the place of sending its credential. */
export type SigningCode = <R extends Authorizable>(
  request: R,
  credential: unknown,
  tools: CredentialTools,
) => Promise<R>;

/** A credential that cannot sign. Its message never repeats the credential. */
export class SecretError extends TypeError {}

async function bytesOf(body: Authorizable["body"]): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof body === "string") return new TextEncoder().encode(body);
  if (body === undefined || ArrayBuffer.isView(body)) return new Uint8Array(body ?? []);
  const parts: unknown[] = [];
  if (Symbol.asyncIterator in body) for await (const chunk of body) parts.push(chunk);
  else parts.push(body);
  // The platform's types exclude shared memory, which a body never is.
  return new Uint8Array(await new Blob(parts as BlobPart[]).arrayBuffer());
}

/** Signs with `signer`. The body is sent as the very bytes that were signed. */
export function signingCode(name: string, signer: Signer): SigningCode {
  return async (request, credential, tools) => {
    for (const secret of [credential].flat()) tools.hide(`${secret}`, undefined);
    const { method, url } = request;
    const headers = { ...request.headers };
    const header = (key: string): string | undefined => headers[key.toLowerCase()]?.toString();
    const body = await bytesOf(request.body);
    const issues: Issue[] = [];
    try {
      const signature = await signer({ method, url, body, header }, credential, tools.call);
      for (const [key, value] of Object.entries(signature)) {
        tools.setHeader({ headers, issues }, key, value);
      }
    } catch (error) {
      if (!(error instanceof SecretError)) throw error;
      const message = `the credential of "${name}" ${error.message}`;
      issues.push({ place: "request", path: [], code: "type", message });
    }
    if (issues.length > 0) throw new tools.UnsendableError(issues);
    // A browser would carry a signed request to another origin, which could then replay it.
    const redirects = request.redirects === "free" ? "guarded" : request.redirects;
    return { ...request, headers, redirects, body: request.body === undefined ? undefined : body };
  };
}
