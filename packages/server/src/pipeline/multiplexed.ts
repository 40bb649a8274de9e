import type { Issue } from "@endpoints-ts/core";
import { bodyFormatsOf, type EntityNode } from "@endpoints-ts/core/interpreter";
import { BODY, type Payload, UnreadableError, unwrap } from "@endpoints-ts/wire";
import * as t from "io-ts";
import { fieldOf } from "../field-of.js";
import type { ServerConfig } from "../limits.js";
import type { AnySetup } from "../setup.js";
import type { Binding } from "./binding.js";
import { bodyReader } from "./body.js";
import type { Call } from "./call.js";
import { runHandler } from "./handler.js";
import { checkAccept } from "./request-steps.js";
import { chain, type Serve } from "./step.js";

/** The body of a multiplexed URL before its kind is known. */
const ANY_JSON: EntityNode = { kind: "json", mediaType: "application/json", codec: t.unknown };

/** Serves a call whose JSON has been read and names this kind. */
type ServeKind = (call: Call, json: unknown) => ReturnType<Serve>;

function prepareKind(binding: Binding, setup: AnySetup, config: ServerConfig): ServeKind {
  const { operation } = binding;
  const [format] = bodyFormatsOf(operation.endpoint.request.parts);
  if (format?.kind !== "json") throw new TypeError(`${operation.name} has no JSON body`);
  const decode = config.engine.decoder(format.codec, config.limits);
  const serve = chain([checkAccept(operation)], runHandler(binding, setup, config));
  return (call, json) => {
    const issues: Issue[] = [];
    call.payload = { format, value: unwrap(decode(json), BODY, issues), issues };
    call.operation = operation;
    return serve(call);
  };
}

/** Reads the body of a multiplexed URL, and serves the kind that it names. */
export function serveByKind(
  bindings: readonly [Binding, ...Binding[]],
  setup: AnySetup,
  config: ServerConfig,
): Serve {
  const tag = bindings[0].operation.endpoint.variant?.tag ?? "";
  const kinds = new Map<unknown, ServeKind>(
    bindings.map((each) => [
      each.operation.endpoint.variant?.value,
      prepareKind(each, setup, config),
    ]),
  );
  const names = t.keyof(Object.fromEntries([...kinds.keys()].map((name) => [name, null])));
  const decodeTag = config.engine.decoder(t.type({ [tag]: names }), config.limits);
  const receiverFor = bodyReader(ANY_JSON, config);

  const kindOf = (json: Payload): ServeKind => {
    const issues: Issue[] = [...json.issues];
    const tagged = issues.length > 0 ? undefined : unwrap(decodeTag(json.value), BODY, issues);
    const kind = kinds.get(fieldOf(tagged, tag));
    if (kind === undefined) throw new UnreadableError(400, issues);
    return kind;
  };
  return async (call) => {
    const json = await receiverFor(call.exchange)();
    return kindOf(json)(call, json.value);
  };
}
