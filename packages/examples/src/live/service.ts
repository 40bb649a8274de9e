import type { Socket } from "endpoints-ts";
import { implement, type Service } from "endpoints-ts/server";
import { assetDigests, serveAssets } from "endpoints-ts/server/assets";
import { type Activity, api, type Said } from "./api.js";
import { Feed } from "./feed.js";
import { POLICY, page } from "./page.js";

/** One chat room, with its page's files in this directory. */
export async function live(directory: string): Promise<Service> {
  const home = page(await assetDigests(directory));
  const feed = new Feed<Activity>();
  const members = new Set<Socket<unknown, Said>>();

  return implement(
    api,
    { limits: { item: 4096 } },
    {
      page: () => [home, { "content-security-policy": POLICY }],
      files: serveAssets(directory),
      feed: ({ lastEventId, signal }) => feed.after(lastEventId, signal),
      chat:
        ({ name }) =>
        async (socket) => {
          members.add(socket);
          feed.add({ name, did: "joined", at: new Date() });
          try {
            for await (const { text } of socket) {
              const said = { name, text, at: new Date() };
              // Not awaited, so that a slow member holds up nobody: its own buffer closes it.
              for (const member of members) void member.send(said);
            }
          } finally {
            members.delete(socket);
            feed.add({ name, did: "left", at: new Date() });
          }
        },
    },
  );
}
