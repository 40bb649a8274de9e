// Runs the scenario that the URL's fragment names. The page runs it by itself, because code that a
// test hands to the browser is excused from the policy on eval.
import { get, path, segment } from "endpoints-ts";
import { ClientError, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { api } from "./client-api.js";

const options = { baseUrl: "/v1" };
const client = createClient(api, options);

const scenarios = {
  async success() {
    const note = await client.show(1);
    return { year: note?.at.getUTCFullYear(), next: note && String(note.views + 1n) };
  },
  besideThePage: async () => (await createClient(api, { baseUrl: "../v1/" }).show(1))?.at,
  notFound: async () => (await client.show(2)) === undefined,
  badRequest() {
    const outdated = api.show.mapRequest(() => get(path("notes", segment("id", s.string()))));
    return createClient(outdated, options)("first");
  },
  timeout: () => client.slow({ timeout: 50 }),
  abort() {
    const controller = new AbortController();
    addEventListener("keydown", () => controller.abort());
    return client.slow({ signal: controller.signal });
  },
  async undeclaredRedirect() {
    const unaware = api.show.mapRequest(() => get(path("moved")));
    return (await createClient(unaware, options)())?.at;
  },
  declaredRedirect: () => client.moved(),
  async cookies() {
    const seenByClient = await client.logIn();
    const seenByScript = document.cookie;
    const seenByServer = await client.whoAmI();
    const withArguments = await client.whoAmI({ session: "other", theme: "other" });
    await client.logOut();
    const cleared = await client.whoAmI();
    return { seenByClient, seenByScript, seenByServer, withArguments, cleared };
  },
  upload() {
    const file = new File([new Uint8Array([0, 13, 10, 255])], 'résumé "1".pdf', {
      type: "application/pdf",
    });
    return client.upload({ file, tags: ["a", "é"], meta: { pages: 2 } });
  },
  async download() {
    const ticks: unknown[] = [];
    for await (const tick of await client.ticks()) if (ticks.push(tick) === 3) break;
    return ticks;
  },
  streamedUpload: () => client.pour([new Uint8Array([1]), new Uint8Array([2])]),
};

export type Scenario = keyof typeof scenarios;

const outcome = await scenarios[location.hash.slice(1) as Scenario]().catch((error: unknown) => {
  if (error instanceof ClientError) return { ...error };
  throw error;
});
document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(outcome);
