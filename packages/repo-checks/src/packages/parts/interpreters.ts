// Whatever a user may export. Each type has to be nameable through a public entry point.
import type { Api } from "endpoints-ts";
import { createClient, createTaskClient, retry } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { undiciTransport } from "endpoints-ts/client/undici";
import { asyncApi, openApi } from "endpoints-ts/openapi";
import { fastifyDocs, webDocs } from "endpoints-ts/openapi/docs";
import { createQueries } from "endpoints-ts/query";
import { shapeOf } from "endpoints-ts/schema/shape";
import { implement, middleware } from "endpoints-ts/server";
import { serveAssets } from "endpoints-ts/server/assets";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { webHandler } from "endpoints-ts/server/web";
import { arbitraryOf, mockService } from "endpoints-ts/testkit";
import { api, Item } from "./descriptions.js";

export const options = {
  baseUrl: "/",
  interceptors: [retry()],
  sockets: webSockets(),
  transport: undiciTransport(),
};
export const client = createClient(api, options);
export const tasks = createTaskClient(api, options);
export const { show, upload, chat, files, rpc } = client;
export const file = async () => {
  const answer = await files({ path: "a.txt" });
  return answer.status === 200 ? answer.headers : undefined;
};

export const queries = createQueries(api, client);
export const showQueries = queries.show;

export const timed = middleware((_, next) => next({ startedAt: Date.now() }));
export const handler = serveAssets("public");
export const service = implement(api.files, handler);
export const plugin = fastifyRoutes(service);
export const web = webHandler(service);

const info = { title: "Parts", version: "1" };
export const document = openApi(api, { info });
export const older = openApi(api, { info, openapi: "3.0" });
export const channels = asyncApi(api, { info });
export const docs = { fastify: fastifyDocs(document), web: webDocs(document) };
export const shape = shapeOf(Item);
export const connect = <A extends Api>(api: A) => createClient(api, { baseUrl: "/" });
export const mock = mockService(api.show);
export const items = arbitraryOf(Item);
