/**
 * Throw it from a verifier, middleware or a handler to answer in the API's error format. The
 * messages go to the client, which sees an error; declare a response for what it should handle.
 *
 * @example
 * throw new Refusal(403, "this account is suspended");
 */
export class Refusal extends Error {
  override readonly name: string = "Refusal";
  readonly status: number;
  readonly messages: readonly string[];
  /** The `code` of its issues, for an error format. Defaults to the status, as in `not_found`. */
  readonly code: string | undefined;
  readonly headers: Readonly<Record<string, string | readonly string[]>>;

  constructor(
    status: number,
    messages: string | readonly string[],
    options: { readonly code?: string; readonly headers?: Refusal["headers"] } = {},
  ) {
    super([messages].flat().join("; "));
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`A refusal has a status from 400 to 599, not ${status}`);
    }
    this.status = status;
    this.messages = [messages].flat();
    this.code = options.code;
    this.headers = options.headers ?? {};
  }
}
