import { implement, type Service } from "endpoints-ts/server";
import { api } from "./api/index.js";
import { articleHandlers, favoriteHandlers } from "./handlers/articles.js";
import { commentHandlers } from "./handlers/comments.js";
import { profileHandlers } from "./handlers/profiles.js";
import { setupOf } from "./handlers/setup.js";
import { userHandlers } from "./handlers/users.js";
import type { Tokens } from "./security/tokens.js";
import { ArticleStore } from "./storage/articles.js";
import { CommentStore } from "./storage/comments.js";
import type { Database } from "./storage/database.js";
import { ProfileStore } from "./storage/profiles.js";
import { UserStore } from "./storage/users.js";

/** Joins the API to its handlers and their storage. It knows of no host. */
export function conduit(database: Database, tokens: Tokens): Service {
  const users = new UserStore(database);
  const articles = new ArticleStore(database);
  return implement(api, setupOf(users, tokens), {
    users: userHandlers(users, tokens),
    profiles: profileHandlers(new ProfileStore(database)),
    articles: articleHandlers(articles),
    favorites: favoriteHandlers(articles),
    comments: commentHandlers(articles, new CommentStore(database)),
    tags: async () => ({ tags: await articles.tags() }),
  });
}
