import { closable } from "../body/code/closable-stream.js";
import type { BodyOpener, ClosableStream } from "../body/code/code.js";

type Body = Parameters<BodyOpener>[0];
type Response = Parameters<BodyOpener>[2] & { readonly body: Body };

/** What a stream reads and changes of a call in progress. */
export interface StreamingCall {
  readonly cleanups: (() => unknown)[];
  isHeldOpen?: boolean;
  response?: Response;
}

/** The steps of a call that the client, which core cannot import, lends to a stream. */
export interface StreamTools {
  read(call: StreamingCall, response: Response): Promise<unknown>;
  explain(call: StreamingCall, error: unknown): unknown;
  release(call: StreamingCall): void;
  toNetworkError(error: unknown): unknown;
}

/** Keeps a call, and so its signal, alive until a body has ended. Its errors are the call's. */
export function holdOpen(
  call: StreamingCall,
  body: Body,
  tools: StreamTools,
): ClosableStream<Uint8Array> {
  const chunks = closable(
    body.chunks(),
    () => tools.release(call),
    (error) => tools.explain(call, tools.toNetworkError(error)),
  );
  call.isHeldOpen = true;
  call.cleanups.push(chunks.return);
  return chunks;
}

/** A failure event brings the response that it stands for, and reading that throws the failure. */
async function explainStream(
  call: StreamingCall,
  error: unknown,
  tools: StreamTools,
): Promise<unknown> {
  const response = (error as { "~response"?: Response } | undefined)?.["~response"];
  try {
    if (response) {
      call.response = response;
      await tools.read(call, response);
    }
  } catch (failure) {
    return tools.explain(call, failure);
  }
  return tools.explain(call, error);
}

const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.asyncIterator in value;

/** How a call opens a streamed response, given how its format reads a body. */
export function openInCall(
  open: BodyOpener,
  tools: StreamTools,
): (call: StreamingCall, response: Response, charset: string | undefined) => unknown {
  return (call, response, charset) => {
    const chunks = holdOpen(call, response.body, tools);
    const value = open({ chunks: () => chunks }, charset, response);
    return isStream(value)
      ? closable(value, undefined, (error) => explainStream(call, error, tools))
      : value;
  };
}
