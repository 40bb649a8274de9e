import type { Api } from "@endpoints-ts/core";
import { alternativesOf, isEndpoint, operationsOf } from "@endpoints-ts/core/interpreter";
import { openApi } from "@endpoints-ts/openapi";
import { webDocs } from "@endpoints-ts/openapi/docs";
import { webHandler } from "@endpoints-ts/server/web";
import { CommandError } from "../command.js";
import type { ApiModule } from "../load-api.js";
import { openApiOptionsOf } from "../openapi/emit.js";
import { loadTestkit, testkitOptionsOf } from "../testkit.js";
import { messageOf } from "../text.js";
import type { Handle } from "./node-host.js";

export interface SiteSettings {
  readonly seed: number | undefined;
  /** Empty, or a path with no slash at its end. */
  readonly prefix: string;
  readonly warn: (message: string) => void;
}

/** The mock, and the path of its docs page if it has one. */
export interface Site {
  readonly handle: Handle;
  readonly docs: string | undefined;
}

/** The API without the endpoints that a web-standard handler cannot serve. */
function servable(api: Api, warn: SiteSettings["warn"], keys: string[] = []): Api | undefined {
  if (!isEndpoint(api)) {
    const parts = Object.entries(api).map(([key, part]) => [
      key,
      servable(part, warn, [...keys, key]),
    ]);
    return Object.fromEntries(parts.filter(([, part]) => part));
  }
  const { method } = api.request;
  const isSocket = alternativesOf(api.response.node).some(({ status }) => status === 101);
  if (!isSocket && !/^(CONNECT|TRACE|TRACK)$/.test(method)) return api;
  const what = isSocket ? "a WebSocket" : method;
  warn(`${keys.join(".") || "the endpoint"} is left out: this command does not serve ${what}.`);
  return undefined;
}

function docsOf(module: ApiModule, { prefix, warn }: SiteSettings): Partial<Site> {
  // The page goes where it neither hides an endpoint nor is hidden by one.
  const isTaken = operationsOf(module.api).some(({ template }) =>
    /^\/(docs(\/|$)|\{)/.test(template),
  );
  const docs = `${prefix}/${isTaken ? "_docs" : "docs"}`;
  try {
    // With no servers, "Try it out" calls the mock and not the real service.
    const options = openApiOptionsOf(module, { servers: [], onWarning: warn });
    return { docs, handle: webDocs(openApi(module.api, options), { prefix: docs }) };
  } catch (error) {
    warn(`there is no docs page. ${messageOf(error)}`);
    return {};
  }
}

export async function siteOf(module: ApiModule, settings: SiteSettings): Promise<Site> {
  const { mockService } = await loadTestkit("mock");
  const { prefix, warn } = settings;
  const own = testkitOptionsOf(module);
  const log = (error: unknown, name: string): void => warn(`${name} failed: ${messageOf(error)}`);
  let mock: Handle;
  try {
    const api = servable(module.api, warn) ?? {};
    // These were typed against the API in their own module, and are checked again here.
    const options = { ...(own as object), seed: settings.seed ?? own.seed };
    const service = mockService(api, options, module.exports.mockHandlers as never);
    mock = webHandler(service, { basePath: prefix, log });
  } catch (error) {
    throw new CommandError(`${module.file}: ${messageOf(error)}`);
  }
  const { docs, handle: page } = docsOf(module, settings);
  const isPage = ({ url }: Request): boolean => `${new URL(url).pathname}/`.startsWith(`${docs}/`);
  return { docs, handle: (request) => (page && isPage(request) ? page(request) : mock(request)) };
}
