import type { Issue } from "@endpoints-ts/core";
import type { EntityFormat, EntityNode, Operation } from "@endpoints-ts/core/interpreter";
import type { Engine } from "@endpoints-ts/schema/internal";
import type { Draft, HeaderSource, Payload, WireConfig, Writer } from "@endpoints-ts/wire";
import { type Caller, caller } from "../call/call.js";
import { checkOptions } from "../call/check-options.js";
import { connect as connectClient, type Connection as Settings } from "../call/connection.js";
import type { BufferedResponse, CallPlan, OpenResponse, ResponsePlan } from "../call/plan.js";
import type { ClientOptions } from "../options.js";
import { checkEngine } from "./engine.js";
import type { MismatchListener } from "./tolerant.js";
import { unbundled } from "./unbundled.js";

/** Adds to a plan a step that most endpoints do without, and so brings that step's code. */
export interface Extension {
  readonly extend?: (plan: CallPlan, config: WireConfig, settings: Settings) => CallPlan;
}

/** Writes one argument of a call. */
export interface Part extends Extension {
  /** Its key, in a record of parameters. */
  readonly name?: string;
  readonly writer: (config: WireConfig) => Writer;
}

/** How one format of a body is read, and how the body's value is made of that. */
export type BodyReader = (
  | Pick<BufferedResponse, "decode" | "open">
  | Pick<OpenResponse, "open">
) & {
  readonly format: EntityFormat;
  readonly toValue: (payload: Payload, issues: Issue[]) => unknown;
};

/** The body of a response. Most kinds are also a `Part`, to be the body of a request. */
export interface Body extends Extension {
  readonly node: EntityNode;
  readonly readers: (config: WireConfig) => readonly BodyReader[];
}

/** Reads one header or cookie of a response. */
export type HeaderReader = (
  config: WireConfig,
) => (source: { readonly message: HeaderSource }, issues: Issue[]) => unknown;

/** One status that a server may answer with. */
export interface Answer {
  readonly status: ResponsePlan["status"];
  readonly body?: Body;
  readonly headers?: readonly HeaderReader[];
  /** Makes the call's value, which is otherwise the body's. */
  readonly value?: (read: { body: unknown; headers: unknown[]; status: number }) => unknown;
}

/** How one endpoint's request is written and its response is read. */
export interface Endpoint extends Pick<Operation, "name" | "method" | "template"> {
  readonly meta?: object;
  readonly auth?: Extension;
  /** Literal text of the path, and a part for each argument. */
  readonly request: readonly (string | Part)[];
  readonly responses: readonly Answer[];
  readonly failures?: Extension;
  readonly errors?: Extension;
}

/** The checked options of a generated client. */
export interface Connection {
  readonly kind: "connection";
}

export interface OpenConnection extends Connection {
  readonly settings: Settings;
  readonly callers: Map<() => Endpoint, Caller>;
}

/** Checks a client's options, once for all its calls. */
export function connect<Schemes>(options: ClientOptions<Schemes>): Connection {
  // The credentials are read by the names of each endpoint's schemes.
  const settings = connectClient(options as ClientOptions);
  checkOptions?.(options);
  const connection: OpenConnection = { kind: "connection", settings, callers: new Map() };
  return connection;
}

export function opened(connection: Connection): OpenConnection {
  // Only `connect` makes a connection.
  if (connection?.kind === "connection") return connection as OpenConnection;
  throw new TypeError("The first argument is the result of connect(options)");
}

/** Writes literal text and parts in turn. `valueFor` is given the index among the parts alone. */
export function partsWriter<Values>(
  parts: readonly (string | Part)[],
  config: WireConfig,
  valueFor: (values: Values, index: number, name: string) => unknown,
): Writer<Values> {
  let count = 0;
  const steps = parts.map((part) => {
    if (typeof part === "string") return (_: Values, draft: Draft) => (draft.path += part);
    const write = part.writer(config);
    const index = count++;
    return (values: Values, draft: Draft) => write(valueFor(values, index, part.name ?? ""), draft);
  });
  return (values, draft) => {
    for (const step of steps) step(values, draft);
  };
}

const NO_BODY: BodyReader = {
  format: { kind: "empty", mediaType: "" },
  decode: () => undefined,
  toValue: () => undefined,
};

export function responsePlans(answer: Answer, config: WireConfig): ResponsePlan[] {
  const headerReaders = answer.headers?.map((reader) => reader(config)) ?? [];
  return (answer.body?.readers(config) ?? [NO_BODY]).map((reader) => ({
    ...reader,
    status: answer.status,
    read(source, issues) {
      const body = source.payload && reader.toValue(source.payload, issues);
      const headers = headerReaders.map((read) => read(source, issues));
      return [answer.value ? answer.value({ body, headers, status: source.status }) : body];
    },
  }));
}

export function planOf(endpoint: Endpoint, settings: Settings): CallPlan {
  const { name, method, template, meta = {}, request, responses } = endpoint;
  const config = { engine: checkEngine, limits: settings.limits };
  const parts = request.filter((part) => typeof part !== "string");
  const operation = { name, keys: name.split("."), method, template, meta, auth: [] };
  const responsesBy = (engine: Engine): ResponsePlan[] =>
    responses.flatMap((answer) => responsePlans(answer, { ...config, engine }));
  const base: CallPlan = {
    // There is no description, so `endpoint` and `errors` are absent.
    operation: operation as Omit<Operation, "endpoint" | "errors"> as Operation,
    arity: parts.length,
    write: partsWriter(request, config, (args: readonly unknown[], index) => args[index]),
    responses: responsesBy(checkEngine),
    readRefusal: () => undefined,
  };
  const bodies = responses.map(({ body }) => body);
  const plan = [endpoint.auth, endpoint.failures, endpoint.errors, ...parts, ...bodies].reduce(
    (extended, extension) => extension?.extend?.(extended, config, settings) ?? extended,
    base,
  );
  const listener: MismatchListener | undefined = settings.onMismatch;
  // Only a socket has a transport of its own, and its messages are always checked.
  if (!listener || plan.transport) return plan;
  const adapt = listener.adaptChecks ?? unbundled.adaptChecks;
  if (!adapt) throw new TypeError("In a bundle, use this client's own tolerant(listener)");
  return adapt(plan, responsesBy);
}

/** Calls an endpoint, which is prepared once for each connection. The options end `args`. */
export function call<Value>(
  connection: Connection,
  endpoint: () => Endpoint,
  args: readonly unknown[],
): Promise<Value> {
  const { settings, callers } = opened(connection);
  const send = callers.get(endpoint) ?? caller(settings, planOf(endpoint(), settings));
  callers.set(endpoint, send);
  // The generated function's type was written from the same endpoint as its checks.
  return send(...args) as Promise<Value>;
}
