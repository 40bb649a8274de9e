import type { Readable } from "node:stream";
import { ignore, UnreadableError } from "@endpoints-ts/wire";
import type { FastifyInstance, FastifyReply, preParsingHookHandler } from "fastify";
import { NodeBody } from "../node/body.js";
import { discardUnreadBody } from "../node/response.js";
import type { Route } from "../service.js";
import { restoreContentType, withPlainContentType } from "./content-type.js";
import { sendThroughErrorHooks } from "./errors.js";
import { FastifyExchange, heldPayloads } from "./exchange.js";
import { bodyParser } from "./parse-body.js";

/** The pipeline reads bodies itself, after credentials. Parsers are scoped to this plugin. */
export function leaveBodiesUnparsed(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  // JSON is named as well because Fastify caches the way to a named parser, but not to a catch-all.
  for (const type of ["application/json", "*"]) {
    app.addContentTypeParser(type, (request, _payload, done) => {
      restoreContentType(request);
      done(null, request.body);
    });
  }
}

/** Keeps a payload that hooks have touched safe until the pipeline wants it. */
function hold(reply: FastifyReply, payload: Readable): NodeBody {
  const { request } = reply;
  const { raw } = request;
  const body = new NodeBody(payload, payload === raw ? Number(raw.headers["content-length"]) : NaN);
  body.hold();
  heldPayloads.set(request, { payload, body });
  // A hook may answer, and Node drains only a request that nobody has begun to read.
  discardUnreadBody(raw, reply.raw);
  // `pipe` does not pass on that its source was cut, so a reader would wait for ever.
  if (payload !== raw) raw.once("close", () => raw.complete === false && payload.destroy());
  return body;
}

/** Whether a hook listens to the payload as it goes by, as fastify-raw-body does. */
const isTapped = (payload: Readable, raw: Readable): boolean =>
  payload.readableFlowing !== null || raw.listenerCount("data") > 1;

/** How a route takes its body. */
export interface PayloadSettings {
  /** Whether the handler reads it as it arrives. */
  readonly isStreamed: boolean;
  /** Whether hooks get it as `request.body`. */
  readonly isParsed: boolean;
}

/** A route's last `preParsing` hook, which takes over the payload that the others have left. */
export function payloadHook(route: Route, settings: PayloadSettings): preParsingHookHandler {
  const parse = settings.isParsed ? bodyParser(route) : undefined;
  return (request, reply, payload, done) => {
    const isListenedTo = isTapped(payload, request.raw);
    if (payload === request.raw && !isListenedTo && !parse) {
      return withPlainContentType(request, done);
    }
    const body = hold(reply, payload);
    const { bodyLimit } = request.routeOptions;
    const readAhead = async (): Promise<void> => {
      if (parse) request.body = await parse(new FastifyExchange(reply, [], bodyLimit));
      // Later hooks count on the listener having all of it. The pipeline reports any failure.
      if (isListenedTo && !settings.isStreamed) await body.read(bodyLimit).catch(ignore);
    };
    readAhead()
      .then(
        () => withPlainContentType(request, done),
        (error) => {
          if (!(error instanceof UnreadableError)) throw error;
          sendThroughErrorHooks(reply, { ...route.refuse(error), error });
        },
      )
      .catch(done);
  };
}
