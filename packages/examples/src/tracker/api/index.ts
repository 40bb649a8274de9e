import {
  conflict,
  empty,
  endpoint,
  get,
  group,
  json,
  noContent,
  notFound,
  ok,
  path,
  problemDetails,
  put,
} from "endpoints-ts";
import { z } from "zod";
import { accessFailures, session, token } from "./access.js";
import { issuesApi } from "./issues.js";
import { Id, Member, Project, Role, Slug } from "./schemas.js";
import { sessionApi } from "./session.js";

const projects = group(
  { prefix: "projects", tags: ["Projects"] },
  { list: endpoint(get(path()), ok(json(z.array(Project))), { summary: "List projects" }) },
);

const members = group(
  { prefix: "members", tags: ["Members"] },
  {
    list: endpoint(get(path()), ok(json(z.array(Member))), { summary: "List members" }),
    setRole: endpoint(put(path({ id: Id }, "role"), json(z.object({ role: Role }))), noContent(), {
      summary: "Change a member's role",
      meta: { role: "admin" },
      failures: {
        noMember: notFound(empty(), { description: "The organisation has no member of this id" }),
        lastAdmin: conflict(empty(), { description: "No admin would be left" }),
      },
    }),
  },
);

/** All that belongs to one tenant. */
const org = group(
  {
    prefix: path("orgs", { org: Slug }),
    auth: [session, token],
    meta: { role: "member" },
    failures: accessFailures,
  },
  { projects, members, issues: issuesApi },
);

// Problem details keep the path of each issue, so a form can show it by its field.
export const api = group({ errors: problemDetails() }, { session: sessionApi, org });
