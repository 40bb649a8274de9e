import { sql } from "@electric-sql/pglite/template";
import type { Profile } from "../api/profiles.js";
import { type Database, firstRow } from "./database.js";

/** The id of the user who is reading, if one is logged in. */
export type Viewer = number | undefined;

/** The profile of the query's `users` row, as the viewer sees it. */
export const profileSeenBy = (viewer: Viewer) => sql`
  json_build_object(
    'username', users.username,
    'bio', users.bio,
    'image', users.image,
    'following', exists (select from follows where followed_id = users.id and follower_id = ${viewer})
  )`;

export class ProfileStore {
  constructor(private readonly db: Database) {}

  async find(username: string, viewer: Viewer): Promise<Profile | undefined> {
    const row = await firstRow(this.db.sql<{ profile: Profile }>`
      select ${profileSeenBy(viewer)} as profile from users where username = ${username}`);
    return row?.profile;
  }

  async follow(username: string, followerId: number): Promise<void> {
    await this.db.sql`
      insert into follows (follower_id, followed_id)
      select ${followerId}, id from users where username = ${username}
      on conflict do nothing`;
  }

  async unfollow(username: string, followerId: number): Promise<void> {
    await this.db.sql`
      delete from follows using users
      where followed_id = users.id and username = ${username} and follower_id = ${followerId}`;
  }
}
