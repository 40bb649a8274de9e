import { Readable } from "node:stream";
import { CODINGS, type HeaderMap, isClosableStream } from "@endpoints-ts/wire";
import type { Dispatcher } from "undici";
import { CallError } from "../error.js";
import type {
  NodeTransport,
  Send,
  Transport,
  TransportRequest,
  TransportResponse,
} from "../transport.js";
import { Controller } from "./controller.js";
import { clientEngine } from "./engine.js";
import { Incoming } from "./incoming.js";
import { defaultDispatcher, explainOldDispatcher } from "./load.js";

/** Settings of `undiciTransport`. */
export interface UndiciOptions {
  /** Any undici 7 or 8 dispatcher: a pool, a proxy, TLS or HTTP/2 options, a mock. Default: an `Agent`. */
  readonly dispatcher?: Dispatcher;
}

/** A URL that parsing would leave as it is, which is nearly every one and far cheaper to test. */
const PLAIN_URL =
  /^https?:\/\/[a-z\d.-]+(?::\d+)?(?:\/(?!\.|%2[eE])[\w.~!$&()*+,;=:@%-]*)+(?:\?[!$-~]*)?$/;

/** The URL that fetch would ask for. */
function normalised(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:\/\/[^/]/i.test(url)) {
    throw new CallError("request", [
      "undiciTransport needs a baseUrl that starts with http or https",
    ]);
  }
  return parsed.origin + parsed.pathname + parsed.search;
}

/** These mean nothing to Node's own fetch either, so one client may serve a page and its server. */
const BROWSER_ONLY = /^(credentials|mode|keepalive|priority)$/;

function checkInit(init: object): void {
  for (const [name, value] of Object.entries(init)) {
    if (value === undefined || BROWSER_ONLY.test(name)) continue;
    throw new CallError("request", [
      `init.${name} is an option of fetch; leave out undiciTransport`,
    ]);
  }
}

function headersOf({ headers }: TransportRequest): HeaderMap {
  // A range of compressed bytes cannot be inflated.
  const all: HeaderMap = { "accept-encoding": headers.range ? "identity" : CODINGS };
  // A spread after another field is several times slower.
  for (const name in headers) all[name] = headers[name];
  return all;
}

function dispatch(dispatcher: Dispatcher, request: TransportRequest): Promise<TransportResponse> {
  return new Promise((resolve, reject) => {
    const { method, body, signal, expectsStream } = request;
    if (request.init) checkInit(request.init);
    const url = PLAIN_URL.test(request.url) ? request.url : normalised(request.url);
    const slash = url.indexOf("/", 8);
    const options: Dispatcher.DispatchOptions = {
      origin: url.slice(0, slash),
      path: url.slice(slash),
      method,
      headers: headersOf(request),
      // undici takes a Blob too, which its types leave out.
      body: isClosableStream(body) ? toReadable(body) : ((body ?? null) as string | null),
    };
    if (expectsStream) options.bodyTimeout = 0;
    try {
      dispatcher.dispatch(options, new Incoming(resolve, reject, signal));
    } catch (error) {
      reject(explainOldDispatcher(error));
    }
  });
}

function toReadable(body: AsyncIterable<string | Uint8Array>): Readable {
  return Readable.from(body, { objectMode: false });
}

/**
 * A transport on undici's dispatcher, for Node: the same behaviour as fetch for a fraction of the
 * CPU, with codecs that are specialised on first use.
 *
 * @example
 * createClient(api, { baseUrl, transport: undiciTransport({ dispatcher: new Pool(origin) }) })
 */
export function undiciTransport(options: UndiciOptions = {}): Transport {
  let { dispatcher } = options;
  let loading: Promise<Dispatcher> | undefined;
  const send: Send = (request) => {
    if (dispatcher) return dispatch(dispatcher, request);
    loading ??= defaultDispatcher();
    return loading.then((loaded) => {
      dispatcher = loaded;
      return dispatch(loaded, request);
    });
  };
  const transport: NodeTransport = {
    engine: clientEngine,
    send: Object.assign(send, { Controller }),
  };
  return transport;
}
