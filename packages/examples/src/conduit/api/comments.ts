import {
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
  segment,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { article } from "./articles.js";
import { optionalToken, token } from "./auth.js";
import { missing, notYours } from "./errors.js";
import { Profile } from "./profiles.js";
import { filled } from "./text.js";

const NewComment = s.annotate(s.object({ body: filled(10_000) }), { name: "NewComment" });

const Comment = s.annotate(
  s.extend(NewComment, {
    id: s.int(),
    createdAt: s.dateTime(),
    updatedAt: s.dateTime(),
    author: Profile,
  }),
  { name: "Comment" },
);
export type Comment = s.Received<typeof Comment>;

export const comments = group(
  { prefix: article, tags: ["Comments"], auth: token },
  {
    list: endpoint(
      get(path("comments")),
      oneOf(ok(json(s.object({ comments: s.array(Comment) }))), missing),
      {
        auth: optionalToken,
        operationId: "GetArticleComments",
        summary: "List comments, newest first",
      },
    ),
    create: endpoint(
      post(path("comments"), json(s.object({ comment: NewComment }))),
      oneOf(ok(json(s.object({ comment: Comment }))), missing),
      { operationId: "CreateArticleComment", summary: "Comment on an article" },
    ),
    remove: endpoint(
      del(path("comments", segment("id", s.int()))),
      oneOf(noContent(), notYours, missing),
      { operationId: "DeleteArticleComment", summary: "Delete your comment" },
    ),
  },
);
