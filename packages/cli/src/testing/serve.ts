import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { run } from "./run.js";

type Answer = [status: number, body: unknown, headers?: Record<string, string> | undefined];

/** A server on loopback that answers with JSON until the test ends. Gives its URL. */
export async function serve(answer: (url: string) => Answer): Promise<string> {
  const server = createServer(({ url = "" }, reply) => {
    const [status, body, headers] = answer(url);
    reply.writeHead(status, { "content-type": "application/json", ...headers });
    reply.end(JSON.stringify(body));
  });
  // Loading a module blocks this process, and an idle timer that fires late resets the next request.
  server.keepAliveTimeout = 0;
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** What `verify` finds at a URL. */
export async function findings(api: string, url: string, ...flags: string[]): Promise<unknown[]> {
  const { out } = await run("verify", api, "--url", url, "--json", "--runs", "12", ...flags);
  return JSON.parse(out).findings;
}
