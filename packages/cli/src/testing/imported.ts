import { type ClientOptions, createClient } from "@endpoints-ts/client";
import type { AnyEndpoint } from "@endpoints-ts/core";
import { readDocument } from "../document/read.js";
import { importDocument } from "../import/module.js";
import type { ImportOptions } from "../import/options.js";
import { loadApi } from "../load-api.js";
import type { Project } from "./run.js";

/** A call whose types are not known to the test, since its module is written while it runs. */
export type Call = (...args: unknown[]) => Promise<unknown>;

/** What a client sent. */
export interface Sent {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
}

export interface Imported {
  readonly source: string;
  readonly endpoint: AnyEndpoint;
  /** Each as `pointer: message`. */
  readonly warnings: string[];
  /** What the operation `x` sends for these arguments. */
  readonly sent: (...args: unknown[]) => Promise<Sent>;
  /** What the operation `x` makes of this answer: JSON data, or a whole response. */
  readonly received: (answer: unknown, options?: Partial<ClientOptions>) => Promise<unknown>;
}

/** A document whose one operation is called `x`. */
export const documentWith = (operation: object, schemas: object = {}, path = "/x"): object => ({
  openapi: "3.1.0",
  paths: { [path]: { post: { operationId: "x", responses: { 204: {} }, ...operation } } },
  components: { schemas },
});

/** An operation that answers with JSON of this schema. */
export const answering = (schema: unknown): object => ({
  responses: { 200: { content: { "application/json": { schema } } } },
});

let modules = 0;

/** Imports a document, given as data or as a file, into a project. */
export async function imported(
  { write }: Project,
  document: object | string,
  options: ImportOptions = {},
): Promise<Imported> {
  const name = `imported${modules++}`;
  const file =
    typeof document === "string" ? document : write(`${name}.json`, JSON.stringify(document));
  const { source, warnings } = importDocument(await readDocument(file), options);
  const { api } = await loadApi(write(`${name}.ts`, source));
  const x = (settings: Partial<ClientOptions>): Call =>
    (createClient(api, { baseUrl: "http://127.0.0.1", ...settings }) as unknown as { x: Call }).x;
  return {
    source,
    endpoint: (api as { x: AnyEndpoint }).x,
    warnings: warnings.map(({ pointer, message }) => `${pointer}: ${message}`),
    sent: async (...args) => {
      let request = new Request("http://127.0.0.1");
      const fetch = async (url: string, init: RequestInit): Promise<Response> => {
        request = new Request(url, init);
        return new Response(null, { status: 204 });
      };
      await x({ fetch })(...args);
      const url = request.url.slice("http://127.0.0.1".length);
      return { url, headers: Object.fromEntries(request.headers), body: await request.text() };
    },
    received: (answer, settings) =>
      x({
        ...settings,
        fetch: async () => (answer instanceof Response ? answer : Response.json(answer)),
      })(),
  };
}
