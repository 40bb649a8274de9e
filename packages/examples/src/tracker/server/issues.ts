import { and, desc, eq, lt, type SQL, sql } from "drizzle-orm";
import type { Fail, Handlers } from "endpoints-ts/server";
import type { api } from "../api/index.js";
import type { projectFailures } from "../api/issues.js";
import { issues, projects } from "../storage/tables.js";
import type { Transaction } from "../storage/transaction.js";
import type { TrackerSetup } from "./setup.js";

interface InProject {
  readonly params: { readonly project: string };
  readonly transaction: () => Promise<Transaction>;
  readonly fail: Fail<typeof projectFailures>;
}

/** The request's transaction, and the condition for the issues of the project in its path. */
async function inProject({ params, transaction, fail }: InProject): Promise<[Transaction, SQL]> {
  const tx = await transaction();
  const [project] = await tx.select().from(projects).where(eq(projects.slug, params.project));
  return project ? [tx, eq(issues.projectId, project.id)] : fail("noProject");
}

// No query names the organisation: the transaction sees only its rows. Handlers return whole rows,
// and the columns that the API does not describe are never sent.
export const issueHandlers: Handlers<typeof api.org.issues, TrackerSetup> = {
  async list(_, { state, before, limit }, context) {
    const [tx, ofProject] = await inProject(context);
    const rows = await tx
      .select()
      .from(issues)
      .where(
        and(
          ofProject,
          state && eq(issues.state, state),
          before ? lt(issues.number, before) : undefined,
        ),
      )
      .orderBy(desc(issues.number))
      .limit(limit + 1);
    // The extra row tells whether there is another page.
    const page = rows.slice(0, limit);
    return { issues: page, next: rows.length > limit ? page.at(-1)?.number : undefined };
  },

  async show({ number }, context) {
    const [tx, ofProject] = await inProject(context);
    const [issue] = await tx
      .select()
      .from(issues)
      .where(and(ofProject, eq(issues.number, number)));
    return issue ?? context.fail("noIssue");
  },

  async create(params, draft, { transaction, fail }) {
    const tx = await transaction();
    // If the insert is refused, the rollback gives this number back.
    const [project] = await tx
      .update(projects)
      .set({ lastNumber: sql`${projects.lastNumber} + 1` })
      .where(eq(projects.slug, params.project))
      .returning();
    if (!project) return fail("noProject");
    const [issue] = await tx
      .insert(issues)
      .values({ ...draft, projectId: project.id, number: project.lastNumber })
      .returning();
    if (!issue) throw new Error("The insert returned no row");
    return issue;
  },

  async update({ number }, changes, context) {
    const [tx, ofProject] = await inProject(context);
    const [issue] = await tx
      .update(issues)
      .set({ ...changes, updatedAt: new Date() })
      .where(and(ofProject, eq(issues.number, number)))
      .returning();
    return issue ?? context.fail("noIssue");
  },

  async remove({ number }, context) {
    const [tx, ofProject] = await inProject(context);
    const [issue] = await tx
      .delete(issues)
      .where(and(ofProject, eq(issues.number, number)))
      .returning();
    if (!issue) context.fail("noIssue");
  },
};
