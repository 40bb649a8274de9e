// What an app does. It runs in a realm that has React Native's polyfills and little else.
import { createClient, reconnecting, retry } from "endpoints-ts/client";
import { createQueries } from "endpoints-ts/query";
import { api } from "./api.js";

const note = { text: "é😀", at: new Date(0) };

export function scenariosAt(baseUrl: string) {
  const client = createClient(api, { baseUrl, timeout: 20_000, interceptors: [retry()] });
  return {
    json: async () => (await client.echo(note)).text,
    date: async () => (await client.echo(note)).at.getTime(),
    text: () => client.text("\ufeffé😀"),
    bytes: async () => [...(await client.bytes(Uint8Array.of(0, 255)))],
    nothing: () => client.nothing(),
    defaults: () => client.defaults(),
    form: () => client.form({ note: "é", file: new File(["abc"], "a.txt") }),
    foreignFile: (file: Blob) => client.form({ note: "é", file }),
    foreignBytes: (blob: Blob) => client.bytes(blob),
    queryKey: async () => createQueries(api, client).echo.queryKey(note).length > 0,
    refusal: () => client.refused(),
    timeout: () => client.slow({ timeout: 20 }),
    abort() {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 20);
      return client.slow({ signal: controller.signal });
    },
    async events() {
      const { signal } = new AbortController();
      for await (const { data } of reconnecting(client.events, { signal })) return data;
    },
    async lines() {
      for await (const line of await client.lines()) return line;
    },
    upload: () => client.upload([Uint8Array.of(1)]),
  };
}
