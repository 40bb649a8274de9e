import type { ProfileStore, Viewer } from "../storage/profiles.js";
import { missing } from "./failures.js";
import type { HandlersOf } from "./setup.js";

export function profileHandlers(profiles: ProfileStore): HandlersOf<"profiles"> {
  async function show(username: string, viewer: Viewer) {
    const profile = await profiles.find(username, viewer);
    return profile ? ({ status: 200, body: { profile } } as const) : missing("profile");
  }

  return {
    // The token is optional here, so the principal's type includes `undefined`.
    show: (username, { principal }) => show(username, principal?.id),

    async follow(username, { principal }) {
      await profiles.follow(username, principal.id);
      return show(username, principal.id);
    },

    async unfollow(username, { principal }) {
      await profiles.unfollow(username, principal.id);
      return show(username, principal.id);
    },
  };
}
