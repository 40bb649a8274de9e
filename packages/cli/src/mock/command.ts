import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type Command, CommandError } from "../command.js";
import { apiArgument, exportOption, loadApiOrDocument } from "../load-api.js";
import { loadTestkit, wholeNumber } from "../testkit.js";
import { messageOf, printable } from "../text.js";
import { withCors } from "./cors.js";
import { nodeHost } from "./node-host.js";
import { siteOf } from "./site.js";

interface Options {
  readonly port?: string;
  readonly prefix?: string;
  readonly seed?: string;
  readonly origin?: string[];
  readonly export?: string;
}

const interrupted = (): Promise<unknown> =>
  new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));

export const command: Command<"api", Options> = {
  args: { api: apiArgument },
  options: {
    port: {
      type: "string",
      value: "number",
      help: "The port on 127.0.0.1; 0 takes a free one (default: 4010)",
    },
    prefix: { type: "string", value: "path", help: "Serve the API under this path, such as /api" },
    seed: { type: "string", value: "number", help: "Another seed gives other data (default: 0)" },
    origin: {
      type: "string",
      value: "url",
      multiple: true,
      help: "An origin that may call, besides those on localhost; * for any",
    },
    export: exportOption,
  },
  notes:
    "Any credential is accepted. `Prefer: code=404` or `Prefer: failure=missing` asks for another answer.\n" +
    "The module's export mockHandlers may hold real handlers. It needs the package fast-check.",
  async run({ args, options, json, terminal }) {
    const port = wholeNumber("port", options.port, [0, 65_535]) ?? 4010;
    const seed = wholeNumber("seed", options.seed);
    const segments = (options.prefix ?? "").split("/").filter(Boolean);
    const prefix = segments.map((segment) => `/${encodeURIComponent(segment)}`).join("");
    const warn = (message: string): void => terminal.err(printable(`warning: ${message}`));
    // Before the module, which may import the testkit too and would fail less clearly.
    await loadTestkit("mock");
    const reading = { export: options.export, plainCodecs: true };
    const module = await loadApiOrDocument(args.api, reading, terminal);
    const site = await siteOf(module, { seed, prefix, warn });
    const handle = withCors(site.handle, options.origin ?? []);
    const server = nodeHost(async (request) => {
      const response = await handle(request);
      // The query is left out, as it may hold a key.
      terminal.err(`${request.method} ${new URL(request.url).pathname} ${response.status}`);
      return response;
    });
    await once(server.listen(port, "127.0.0.1"), "listening").catch((error) => {
      const why = error.code === "EADDRINUSE" ? "it is in use" : messageOf(error);
      throw new CommandError(`cannot listen on port ${port}: ${why}. Choose another with --port.`);
    });
    const stopped = interrupted();
    // A server that listens on a port has an address of this form.
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const [url, docs] = [origin + prefix, site.docs && origin + site.docs];
    const page = docs ? `, and its docs page at ${docs}` : "";
    terminal.out(json ? JSON.stringify({ url, docs }) : `The mock is at ${url}${page}`);
    await stopped;
    server.close();
    server.closeAllConnections();
    return 0;
  },
};
