import {
  type Body,
  bodyOf,
  closable,
  type HeaderSource,
  isClosableStream,
} from "@endpoints-ts/wire";
import { toCallError } from "../error.js";
import { fieldsOf } from "../fields.js";
import { explain, toNetworkError } from "./explain.js";
import type { OpenResponse } from "./plan.js";
import { read } from "./read.js";
import { type Call, release } from "./state.js";

/** Notes what the source of a streamed request throws, and closes it when the call ends. */
export function watchUpload(call: Call): void {
  if (!isClosableStream(call.draft.body)) return;
  const upload = closable(call.draft.body, undefined, (error) => {
    call.callbackError = toCallError("request", error);
    return error;
  });
  call.draft.body = upload;
  call.cleanups.push(upload.return);
}

/** Keeps a call, and so its signal, alive until a body has ended. Its errors are the call's. */
export function holdOpen(call: Call, body: Body): Body {
  const chunks = closable(
    body.chunks(),
    () => release(call),
    (error) => explain(call, toNetworkError(error)),
  );
  call.isHeldOpen = true;
  call.cleanups.push(chunks.return);
  return bodyOf(chunks);
}

/** A failure event brings the response that it stands for, and reading that throws the failure. */
async function explainStream(call: Call, error: unknown): Promise<unknown> {
  const response = fieldsOf(error)["~response"] as Call["response"];
  try {
    if (response) {
      call.response = response;
      await read(call, response);
    }
  } catch (failure) {
    return explain(call, failure);
  }
  return explain(call, error);
}

/** The `open` of a streamed response, given how its format reads a body. */
export function openStream(
  open: (body: Body, charset: string | undefined, message: HeaderSource) => unknown,
): OpenResponse["open"] {
  return (call, response, charset) => {
    const value = open(holdOpen(call, response.body), charset, response);
    return isClosableStream(value)
      ? closable(value, undefined, (error) => explainStream(call, error))
      : value;
  };
}
