import {
  created,
  del,
  endpoint,
  get,
  group,
  json,
  noContent,
  ok,
  oneOf,
  path,
  post,
  put,
  segment,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { optionalToken, token } from "./auth.js";
import { missing, notYours, taken } from "./errors.js";
import { Profile } from "./profiles.js";
import { filled, storable } from "./text.js";

const NewArticle = s.annotate(
  s.object({
    title: filled(200),
    description: filled(1000),
    body: filled(200_000),
    tagList: s.withDefault(s.array(filled(64), { maxItems: 50 }), []),
  }),
  { name: "NewArticle" },
);
export type NewArticle = s.Received<typeof NewArticle>;

const UpdateArticle = s.annotate(s.partial(NewArticle), { name: "UpdateArticle" });
export type UpdateArticle = s.Received<typeof UpdateArticle>;

const Article = s.annotate(
  s.extend(NewArticle, {
    slug: s.string(),
    tagList: s.array(s.string()),
    createdAt: s.dateTime(),
    updatedAt: s.dateTime(),
    favorited: s.boolean(),
    favoritesCount: s.int(),
    author: Profile,
  }),
  { name: "Article" },
);
export type Article = s.Received<typeof Article>;

const filters = {
  tag: s.optional(storable()),
  author: s.optional(storable()),
  favorited: s.annotate(s.optional(storable()), { description: "Favorited by this username" }),
};
const paging = {
  offset: s.withDefault(s.int({ minimum: 0 }), 0),
  limit: s.withDefault(s.int({ minimum: 1 }), 20),
};

export const article = path("articles", segment("slug", storable()));
const oneArticle = json(s.object({ article: Article }));
const articleIfFound = oneOf(ok(oneArticle), missing);
const page = ok(json(s.object({ articles: s.array(Article), articlesCount: s.int() })), {
  description: "A page of articles, newest first, and how many there are on all pages",
});

export const articles = group(
  { tags: ["Articles"], auth: token },
  {
    list: endpoint(get(path("articles").query({ ...filters, ...paging })), page, {
      auth: optionalToken,
      operationId: "GetArticles",
      summary: "List articles",
    }),
    feed: endpoint(get(path("articles", "feed").query(paging)), page, {
      operationId: "GetArticlesFeed",
      summary: "List the articles of the users you follow",
    }),
    show: endpoint(get(article), articleIfFound, {
      auth: optionalToken,
      operationId: "GetArticle",
      summary: "Show an article",
    }),
    create: endpoint(
      post(path("articles"), json(s.object({ article: NewArticle }))),
      oneOf(created(oneArticle), taken),
      { operationId: "CreateArticle", summary: "Publish an article" },
    ),
    update: endpoint(
      put(article, json(s.object({ article: UpdateArticle }))),
      oneOf(ok(oneArticle), notYours, missing, taken),
      { operationId: "UpdateArticle", summary: "Change your article" },
    ),
    remove: endpoint(del(article), oneOf(noContent(), notYours, missing), {
      operationId: "DeleteArticle",
      summary: "Delete your article",
    }),
  },
);

export const favorites = group(
  { prefix: article, tags: ["Favorites"], auth: token },
  {
    add: endpoint(post(path("favorite")), articleIfFound, {
      operationId: "CreateArticleFavorite",
      summary: "Favorite an article",
    }),
    remove: endpoint(del(path("favorite")), articleIfFound, {
      operationId: "DeleteArticleFavorite",
      summary: "Unfavorite an article",
    }),
  },
);

export const tags = endpoint(get(path("tags")), ok(json(s.object({ tags: s.array(s.string()) }))), {
  tags: ["Tags"],
  operationId: "GetTags",
  summary: "List the tags in use, the most used first",
});
