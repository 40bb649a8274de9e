import {
  conflict,
  created,
  del,
  empty,
  endpoint,
  get,
  group,
  json,
  noContent,
  notFound,
  ok,
  paged,
  patch,
  path,
  post,
  unprocessableContent,
} from "endpoints-ts";
import { z } from "zod";
import { Id, Issue, IssueChanges, NewIssue, Slug, State } from "./schemas.js";

const issue = path({ number: Id });
const Filter = z.object({
  state: State.optional(),
  before: Id.optional().describe("The `next` of the page before"),
  limit: z.int().min(1).max(100).default(20),
});
const IssuePage = z.object({ issues: z.array(Issue), next: Id.optional() });

const noIssue = notFound(empty(), { description: "The project has no issue of this number" });
const writeFailures = {
  titleTaken: conflict(empty(), { description: "Another issue of the project has this title" }),
  noAssignee: unprocessableContent(empty(), { description: "The assignee is not a member" }),
};

export const projectFailures = {
  noProject: notFound(empty(), { description: "The organisation has no project of this name" }),
};

export const issuesApi = group(
  {
    prefix: path("projects", { project: Slug }, "issues"),
    tags: ["Issues"],
    failures: projectFailures,
  },
  {
    list: paged(
      endpoint(get(path().query(Filter)), ok(json(IssuePage)), {
        summary: "List a project's issues, newest first",
      }),
      { items: "issues", cursor: "before", next: "next" },
    ),
    show: endpoint(get(issue), ok(json(Issue)), {
      summary: "Show an issue",
      failures: { noIssue },
    }),
    create: endpoint(post(path(), json(NewIssue)), created(json(Issue)), {
      summary: "Open an issue",
      failures: writeFailures,
    }),
    update: endpoint(patch(issue, json(IssueChanges)), ok(json(Issue)), {
      summary: "Change or close an issue",
      failures: { noIssue, ...writeFailures },
    }),
    remove: endpoint(del(issue), noContent(), {
      summary: "Delete an issue",
      meta: { role: "admin" },
      failures: { noIssue },
    }),
  },
);
