import { ClientError, type ClientOptions, createClient } from "@endpoints-ts/client";
import type { Api } from "@endpoints-ts/core";
import type { Operation } from "@endpoints-ts/core/interpreter";
import { clientSource } from "../client/source.js";
import { camelCase } from "../import/names.js";
import { esbuild } from "./bundlers.js";
import type { Project } from "./run.js";

export type Call = (...args: unknown[]) => Promise<unknown>;

/** A generated client, whose types are not known to the test that writes it. */
export interface Generated {
  readonly source: string;
  readonly warnings: readonly string[];
  readonly file: string;
  readonly exports: Record<string, Call> & { connect(options: object): unknown };
}

let files = 0;

/** Writes an API's client into a project, and loads it. */
export async function generated(project: Project, api: Api, exports = {}): Promise<Generated> {
  const { source, warnings } = clientSource({ api, file: "api.ts", exports });
  const file = project.write(`client${files++}.ts`, source);
  return { source, warnings, file, exports: await import(file) };
}

/** One function of a client as a page has it: with only the code that it brings itself. */
export async function bundled(
  project: Project,
  client: Generated,
  name: string,
): Promise<Generated> {
  const names = `connect, tolerant, ${camelCase(name)}`;
  const page = `export { ${names} } from ${JSON.stringify(client.file)};`;
  const script = await esbuild(project.write(`page${files++}.ts`, page));
  return { ...client, exports: await import(project.write(`page${files++}.js`, script)) };
}

/** A request as it left a client. */
export interface Sent {
  readonly method: string;
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer>;
}

/** A response that can be given more than once. */
export interface Answer {
  readonly status: number;
  readonly headers: [string, string][];
  readonly body: Uint8Array<ArrayBuffer>;
}

export async function answerOf(response: Response): Promise<Answer> {
  const body = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: [...response.headers], body };
}

/** A value as data that can be compared, with its streams read and its errors spelt out. */
export async function settled(given: unknown): Promise<unknown> {
  let value: unknown;
  try {
    value = await given;
  } catch (error) {
    if (!(error instanceof ClientError)) throw error;
    return { error: { ...error, message: error.message } };
  }
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.asyncIterator in value) {
    const items: unknown[] = [];
    const read = async (): Promise<void> => {
      for await (const item of value as AsyncIterable<unknown>) items.push(item);
    };
    return { items, end: await settled(read()) };
  }
  if (Array.isArray(value)) return Promise.all(value.map(settled));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const fields = Object.entries(value).map(async ([key, field]) => [key, await settled(field)]);
  return Object.fromEntries(await Promise.all(fields));
}

/** What a call sent, and how it ended. */
export interface Trace {
  readonly sent: readonly unknown[];
  readonly outcome: unknown;
  /** What `onMismatch` was told, if the call was tolerant. */
  readonly mismatches: readonly unknown[];
}

/** A request as text. The boundary of an upload is random, so it is left out. */
function comparable({ body, ...head }: Sent): unknown {
  const boundary = /boundary=(.+)/.exec(head.headers["content-type"] ?? "")?.[1];
  const text = JSON.stringify([head, Buffer.from(body).toString("latin1")]);
  return JSON.parse(boundary ? text.replaceAll(boundary, "") : text);
}

async function trace(
  call: (options: ClientOptions) => Promise<unknown>,
  answer: (request: Sent) => Promise<Answer>,
  isTolerant: boolean | undefined,
): Promise<Trace> {
  const sent: unknown[] = [];
  const mismatches: unknown[] = [];
  const onMismatch = ({ message, issues }: ClientError) => mismatches.push([message, issues]);
  const fetch = async (url: string, init: RequestInit): Promise<Response> => {
    const request = new Request(url, init);
    const body = new Uint8Array(await request.arrayBuffer());
    const own = { method: request.method, url, headers: Object.fromEntries(request.headers), body };
    sent.push(comparable(own));
    const { status, headers, body: bytes } = await answer(own);
    return new Response([204, 205, 304].includes(status) ? null : bytes, { status, headers });
  };
  const options = { baseUrl: "http://127.0.0.1", fetch, ...(isTolerant && { onMismatch }) };
  return { sent, mismatches, outcome: await settled(call(options)) };
}

/** One call, to be made by both clients. Arguments are made anew, since a stream is read once. */
export interface Trial {
  readonly operation: Operation;
  readonly args: () => readonly unknown[];
  /** The generated function's arguments, where an xmap makes them others. */
  readonly wireArgs?: () => readonly unknown[];
  readonly options?: object;
  readonly isTolerant?: boolean;
  readonly answer: (request: Sent) => Promise<Answer>;
}

/** Makes a call with `createClient` and then with a generated client. Both get the same answer. */
export async function traceBoth(client: Generated, trial: Trial): Promise<[Trace, Trace]> {
  const { operation, args, wireArgs = args } = trial;
  let answered: Promise<Answer> | undefined;
  const answer: Trial["answer"] = (request) => (answered ??= trial.answer(request));
  const api = operation.keys.reduceRight<Api>(
    (inner, key) => ({ [key]: inner }),
    operation.endpoint,
  );
  const described = await trace(
    (options) => {
      const tree: unknown = createClient(api, { ...options, ...trial.options });
      const call = operation.keys.reduce((inner, key) => Reflect.get(inner as object, key), tree);
      return (call as Call)(...args());
    },
    answer,
    trial.isTolerant,
  );
  const own = await trace(
    (options) => {
      const onMismatch = options.onMismatch && client.exports.tolerant?.(options.onMismatch);
      const connection = client.exports.connect({ ...options, onMismatch, ...trial.options });
      return (client.exports[camelCase(operation.name)] as Call)(connection, ...wireArgs());
    },
    answer,
    trial.isTolerant,
  );
  return [described, own];
}
