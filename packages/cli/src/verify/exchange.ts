import { ClientError, createClient } from "@endpoints-ts/client";
import type { Operation } from "@endpoints-ts/core/interpreter";
import type { SentRequest } from "./curl.js";
import { withRefusals } from "./expectation.js";
import { addSecret, type Placed } from "./secrets.js";

const STREAM_ITEMS = 20;
const STREAM_MILLISECONDS = 500;

/** Where requests go, and what each one carries. */
export interface Target {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly timeout: number;
}

/** One request, and what came of it. */
export interface Exchange {
  readonly request: SentRequest;
  readonly response: Response | undefined;
  /** The decoded answer, as `withRefusals` describes it. */
  readonly value?: unknown;
  readonly error?: ClientError;
}

/** The streams in a response's value, which lie no deeper than its slots. */
function streamsIn(value: unknown, depth: number = 0): AsyncIterable<unknown>[] {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return [];
  if (Symbol.asyncIterator in value) return [value as AsyncIterable<unknown>];
  return depth > 5 ? [] : Object.values(value).flatMap((part) => streamsIn(part, depth + 1));
}

/** Checks the start of each stream. One that is endless or quiet breaks nothing. */
async function readStreams(value: unknown, stop: AbortController): Promise<void> {
  const timer = setTimeout(() => stop.abort(), STREAM_MILLISECONDS);
  try {
    for (const stream of streamsIn(value)) {
      let count = 0;
      for await (const _ of stream) if (++count === STREAM_ITEMS) break;
    }
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Makes one call, unless `isWanted` turns its request down. It never follows a redirect. */
export async function exchange(
  operation: Operation,
  args: readonly unknown[],
  target: Target,
  secrets: readonly Placed[],
  isWanted: (request: SentRequest) => boolean,
): Promise<Exchange | undefined> {
  let request: SentRequest | undefined;
  let response: Response | undefined;
  let isDeclined = false;
  const send = async (url: string, init: RequestInit): Promise<Response> => {
    if (request) throw new Error("a redirect is not followed");
    const headers = new Headers(init.headers);
    const body =
      init.body == null ? undefined : new Uint8Array(await new Response(init.body).arrayBuffer());
    const { method } = operation;
    request = { method, url: new URL(url).href, headers: [...headers], body, secrets };
    isDeclined = !isWanted(request);
    if (isDeclined) throw new Error("not wanted");
    const full = secrets.reduce(
      (partial, secret) => addSecret(partial, headers, secret),
      request.url,
    );
    const signal = init.signal ?? null;
    response = await fetch(full, {
      method,
      headers,
      body: body ?? null,
      signal,
      redirect: "manual",
    });
    return response;
  };
  const stop = new AbortController();
  const { url: baseUrl, headers, timeout } = target;
  // Only a signature is left to the client, since it is made from the body.
  const signing = secrets.filter(({ place }) => place === "signature");
  const credentials = Object.fromEntries(signing.map(({ name, value }) => [name, value]));
  const endpoint = {
    ...withRefusals(operation),
    auth: signing.length > 0 ? operation.auth : undefined,
  };
  const options = { baseUrl, headers, timeout, credentials, fetch: send, signal: stop.signal };
  // The arguments were generated from this endpoint's own description.
  const call = createClient(endpoint, options) as (...args: unknown[]) => Promise<unknown>;
  try {
    const value = await call(...args);
    await readStreams(value, stop);
    return request && { request, response, value };
  } catch (error) {
    if (isDeclined) return undefined;
    if (request && error instanceof ClientError) return { request, response, error };
    throw error;
  } finally {
    stop.abort();
  }
}
