import { PGlite } from "@electric-sql/pglite";

export type Database = PGlite;

const TABLES = `
  create table if not exists users (
    id bigint generated always as identity primary key,
    username text not null,
    email text not null,
    password_hash text not null,
    bio text not null default '',
    image text not null default ''
  );
  create unique index if not exists unique_username on users (username);
  -- A hash keeps an address of any length within what an index can hold.
  create unique index if not exists unique_email on users (md5(lower(email)));

  create table if not exists follows (
    follower_id bigint references users on delete cascade,
    followed_id bigint references users on delete cascade,
    primary key (follower_id, followed_id)
  );

  create table if not exists articles (
    id bigint generated always as identity primary key,
    author_id bigint not null references users on delete cascade,
    slug text not null unique,
    title text not null,
    description text not null,
    body text not null,
    tags text[] not null,
    created_at timestamptz not null default now(),
    updated_at timestamptz not null default now()
  );
  create unique index if not exists unique_title on articles (author_id, title);
  create index if not exists articles_by_tag on articles using gin (tags);

  create table if not exists favorites (
    article_id bigint references articles on delete cascade,
    user_id bigint references users on delete cascade,
    primary key (article_id, user_id)
  );

  create table if not exists comments (
    id bigint generated always as identity primary key,
    article_id bigint not null references articles on delete cascade,
    author_id bigint not null references users on delete cascade,
    body text not null,
    created_at timestamptz not null default now()
  );
  create index if not exists comments_by_article on comments (article_id);
`;

/** Opens PostgreSQL in this process: in a directory, or with none in memory. */
export async function openDatabase(directory?: string): Promise<Database> {
  const database = await PGlite.create(directory);
  await database.exec(TABLES);
  return database;
}

/** Stands in for the result of a write that would repeat a unique field. */
export class Taken {
  constructor(readonly field: string) {}
}

/** Lets the `unique_<field>` indexes judge, since a check before the write could lose a race. */
export async function unlessTaken<T>(write: Promise<T>): Promise<T | Taken> {
  try {
    return await write;
  } catch (error) {
    const constraint = error instanceof Error && "constraint" in error ? error.constraint : "";
    const field = /^unique_(\w+)$/.exec(`${constraint}`)?.[1];
    if (field === undefined) throw error;
    return new Taken(field);
  }
}

/** The row of a query that may find none. */
export async function firstRow<Row>(query: Promise<{ rows: Row[] }>): Promise<Row | undefined> {
  return (await query).rows[0];
}

/** The row of a query that always has one. */
export async function onlyRow<Row>(query: Promise<{ rows: Row[] }>): Promise<Row> {
  const row = await firstRow(query);
  if (row === undefined) throw new Error("The query returned no row");
  return row;
}
