import { sql } from "@electric-sql/pglite/template";
import type { Comment } from "../api/comments.js";
import { type Database, firstRow } from "./database.js";
import { profileSeenBy, type Viewer } from "./profiles.js";

// A comment cannot be edited, so it was last updated when it was made.
const commentSeenBy = (viewer: Viewer) => sql`
  comments.id, body, created_at as "createdAt", created_at as "updatedAt",
  (select ${profileSeenBy(viewer)} from users where users.id = author_id) as author`;

export class CommentStore {
  constructor(private readonly db: Database) {}

  async on(articleId: number, viewer: Viewer): Promise<Comment[]> {
    const { rows } = await this.db.sql<Comment>`
      select ${commentSeenBy(viewer)} from comments where article_id = ${articleId} order by id desc`;
    return rows;
  }

  async authorOf(articleId: number, id: number): Promise<number | undefined> {
    const row = await firstRow(this.db.sql<{ author_id: number }>`
      select author_id from comments where id = ${id} and article_id = ${articleId}`);
    return row?.author_id;
  }

  /** Gives `undefined` if there is no such article. */
  add(slug: string, body: string, authorId: number): Promise<Comment | undefined> {
    return firstRow(this.db.sql<Comment>`
      insert into comments (article_id, author_id, body)
      select id, ${authorId}, ${body} from articles where slug = ${slug}
      returning ${commentSeenBy(authorId)}`);
  }

  async remove(id: number): Promise<void> {
    await this.db.sql`delete from comments where id = ${id}`;
  }
}
