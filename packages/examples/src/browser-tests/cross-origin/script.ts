import { createClient, progress, tolerant } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { api, outdated } from "./api.js";

const tools = {
  client: (options: object = {}) =>
    createClient(
      { ...api, outdated },
      { baseUrl: `${document.body.dataset.api}`, sockets: webSockets(), ...options },
    ),
  progress,
  tolerant,
};

/** What the page offers to the test that drives it. */
export type Tools = typeof tools;
Object.assign(globalThis, { tools });
