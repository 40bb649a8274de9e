import type { ArticleStore } from "../storage/articles.js";
import type { CommentStore } from "../storage/comments.js";
import { missing, notYours } from "./failures.js";
import type { HandlersOf } from "./setup.js";

export function commentHandlers(
  articles: ArticleStore,
  comments: CommentStore,
): HandlersOf<"comments"> {
  return {
    async list(slug, { principal }) {
      const article = await articles.find(slug, principal?.id);
      if (!article) return missing("article");
      return { status: 200, body: { comments: await comments.on(article.id, principal?.id) } };
    },

    async create(slug, { comment: { body } }, { principal }) {
      const comment = await comments.add(slug, body, principal.id);
      return comment ? { status: 200, body: { comment } } : missing("article");
    },

    async remove(slug, id, { principal }) {
      const article = await articles.find(slug, principal.id);
      if (!article) return missing("article");
      const authorId = await comments.authorOf(article.id, id);
      if (authorId === undefined) return missing("comment");
      if (authorId !== principal.id) return notYours("comment");
      await comments.remove(id);
      return { status: 204 };
    },
  };
}
