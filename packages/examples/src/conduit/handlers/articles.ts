import type { Article } from "../api/articles.js";
import type { ArticleStore } from "../storage/articles.js";
import { Taken } from "../storage/database.js";
import { missing, notYours, taken } from "./failures.js";
import type { HandlersOf } from "./setup.js";

const ifFound = (article: Article | undefined) =>
  article ? ({ status: 200, body: { article } } as const) : missing("article");

export function articleHandlers(articles: ArticleStore): HandlersOf<"articles"> {
  return {
    list: (query, { principal }) => articles.search(query, principal?.id),

    feed: (paging, { principal }) =>
      articles.search({ ...paging, followerId: principal.id }, principal.id),

    show: async (slug, { principal }) => ifFound(await articles.find(slug, principal?.id)),

    async create({ article: draft }, { principal }) {
      const article = await articles.add(draft, principal.id);
      return article instanceof Taken ? taken(article) : { status: 201, body: { article } };
    },

    async update(slug, { article: changes }, { principal }) {
      const article = await articles.find(slug, principal.id);
      if (!article) return missing("article");
      if (article.authorId !== principal.id) return notYours("article");
      const updated = await articles.update(article.id, changes, principal.id);
      return updated instanceof Taken ? taken(updated) : ifFound(updated);
    },

    async remove(slug, { principal }) {
      const article = await articles.find(slug, principal.id);
      if (!article) return missing("article");
      if (article.authorId !== principal.id) return notYours("article");
      await articles.remove(article.id);
      return { status: 204 };
    },
  };
}

export function favoriteHandlers(articles: ArticleStore): HandlersOf<"favorites"> {
  return {
    async add(slug, { principal }) {
      await articles.favorite(slug, principal.id);
      return ifFound(await articles.find(slug, principal.id));
    },

    async remove(slug, { principal }) {
      await articles.unfavorite(slug, principal.id);
      return ifFound(await articles.find(slug, principal.id));
    },
  };
}
