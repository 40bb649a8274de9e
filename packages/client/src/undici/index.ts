import { Readable } from "node:stream";
import { compiledEngine } from "@endpoints-ts/schema/compiled";
import { CODINGS, isClosableStream } from "@endpoints-ts/wire";
import type { Dispatcher } from "undici";
import { CallError } from "../error.js";
import type {
  NodeTransport,
  Transport,
  TransportRequest,
  TransportResponse,
} from "../transport.js";
import { Incoming } from "./incoming.js";

/** Settings of `undiciTransport`. */
export interface UndiciOptions {
  /** Any undici 7 dispatcher: a pool, a proxy, TLS or HTTP/2 options, a mock. Default: an `Agent`. */
  readonly dispatcher?: Dispatcher;
}

// The global dispatcher may be that of Node's own, older undici, whose handlers are different.
async function defaultDispatcher(): Promise<Dispatcher> {
  const undici = await import("undici").catch((error) => {
    throw new CallError("request", ["undiciTransport needs undici: npm install undici@7"], error);
  });
  const global = undici.getGlobalDispatcher();
  return global instanceof undici.Dispatcher ? global : new undici.Agent();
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

function dispatch(dispatcher: Dispatcher, request: TransportRequest): Promise<TransportResponse> {
  return new Promise((resolve, reject) => {
    const { method, body, signal, expectsStream } = request;
    const url = PLAIN_URL.test(request.url) ? request.url : normalised(request.url);
    const slash = url.indexOf("/", 8);
    const options: Dispatcher.DispatchOptions = {
      origin: url.slice(0, slash),
      path: url.slice(slash),
      method,
      headers: { "accept-encoding": CODINGS, ...request.headers },
      // undici takes a Blob too, which its types leave out.
      body: isClosableStream(body) ? toReadable(body) : ((body ?? null) as string | null),
    };
    if (expectsStream) options.bodyTimeout = 0;
    dispatcher.dispatch(options, new Incoming(resolve, reject, signal));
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
  const transport: NodeTransport = {
    engine: compiledEngine,
    send(request) {
      if (dispatcher) return dispatch(dispatcher, request);
      loading ??= defaultDispatcher();
      return loading.then((loaded) => {
        dispatcher = loaded;
        return dispatch(loaded, request);
      });
    },
  };
  return transport;
}
