import { sql } from "@electric-sql/pglite/template";
import type { Article, NewArticle, UpdateArticle } from "../api/articles.js";
import { type Database, firstRow, onlyRow, type Taken, unlessTaken } from "./database.js";
import { profileSeenBy, type Viewer } from "./profiles.js";
import { slugOf } from "./slug.js";

/** Handlers can return this as it is: only the fields that the API describes are sent. */
export interface StoredArticle extends Article {
  readonly id: number;
  readonly authorId: number;
}

interface Search {
  readonly tag?: string;
  readonly author?: string;
  readonly favorited?: string;
  readonly followerId?: number;
  readonly offset: number;
  readonly limit: number;
}

const articleSeenBy = (viewer: Viewer) => sql`
  articles.id, author_id as "authorId", slug, title, description, body, tags as "tagList",
  created_at as "createdAt", updated_at as "updatedAt",
  exists (select from favorites where article_id = articles.id and user_id = ${viewer}) as favorited,
  (select count(*) from favorites where article_id = articles.id) as "favoritesCount",
  (select ${profileSeenBy(viewer)} from users where users.id = author_id) as author`;

const matching = ({ tag, author, favorited, followerId }: Search) => sql`
  (${tag === undefined} or tags @> array[${tag}::text])
  and (${author === undefined} or author_id = (select id from users where username = ${author}))
  and (${favorited === undefined} or id in (
    select article_id from favorites join users on users.id = user_id where username = ${favorited}))
  and (${followerId === undefined} or author_id in (
    select followed_id from follows where follower_id = ${followerId}))`;

const sorted = (tags: readonly string[]): string[] => [...new Set(tags)].sort();

export class ArticleStore {
  constructor(private readonly db: Database) {}

  find(slug: string, viewer: Viewer): Promise<StoredArticle | undefined> {
    return firstRow(this.db.sql<StoredArticle>`
      select ${articleSeenBy(viewer)} from articles where slug = ${slug}`);
  }

  search(search: Search, viewer: Viewer): Promise<{ articles: Article[]; articlesCount: number }> {
    return this.db.transaction(async (tx) => {
      const page = await tx.sql<Article>`
        select ${articleSeenBy(viewer)} from articles where ${matching(search)}
        order by id desc limit ${search.limit} offset ${search.offset}`;
      const { count } = await onlyRow(tx.sql<{ count: number }>`
        select count(*) from articles where ${matching(search)}`);
      return { articles: page.rows, articlesCount: count };
    });
  }

  add(draft: NewArticle, authorId: number): Promise<StoredArticle | Taken> {
    const { title, description, body, tagList } = draft;
    const insert = this.db.sql<StoredArticle>`
      insert into articles (author_id, slug, title, description, body, tags)
      values (${authorId}, ${slugOf(title)}, ${title}, ${description}, ${body}, ${sorted(tagList)})
      returning ${articleSeenBy(authorId)}`;
    return unlessTaken(onlyRow(insert));
  }

  /** A new title brings a new slug. */
  update(
    id: number,
    changes: UpdateArticle,
    viewer: Viewer,
  ): Promise<StoredArticle | Taken | undefined> {
    const { title, description, body, tagList } = changes;
    const update = this.db.sql<StoredArticle>`
      update articles set
        slug = case when title <> ${title} then ${title && slugOf(title)} else slug end,
        title = coalesce(${title}, title),
        description = coalesce(${description}, description),
        body = coalesce(${body}, body),
        tags = coalesce(${tagList && sorted(tagList)}, tags),
        updated_at = now()
      where id = ${id}
      returning ${articleSeenBy(viewer)}`;
    return unlessTaken(firstRow(update));
  }

  async remove(id: number): Promise<void> {
    await this.db.sql`delete from articles where id = ${id}`;
  }

  async favorite(slug: string, userId: number): Promise<void> {
    await this.db.sql`
      insert into favorites (article_id, user_id)
      select id, ${userId} from articles where slug = ${slug}
      on conflict do nothing`;
  }

  async unfavorite(slug: string, userId: number): Promise<void> {
    await this.db.sql`
      delete from favorites using articles
      where article_id = articles.id and slug = ${slug} and user_id = ${userId}`;
  }

  async tags(): Promise<string[]> {
    const { rows } = await this.db.sql<{ tag: string }>`
      select tag from articles, unnest(tags) as tag group by tag order by count(*) desc, tag`;
    return rows.map(({ tag }) => tag);
  }
}
