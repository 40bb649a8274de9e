import { eq } from "drizzle-orm";
import type { Handlers } from "endpoints-ts/server";
import type { api } from "../api/index.js";
import { members, projects, users } from "../storage/tables.js";
import { issueHandlers } from "./issues.js";
import type { TrackerSetup } from "./setup.js";

export const orgHandlers: Handlers<typeof api.org, TrackerSetup> = {
  issues: issueHandlers,

  projects: {
    async list(_, { transaction }) {
      const tx = await transaction();
      return tx.select().from(projects).orderBy(projects.name);
    },
  },

  members: {
    async list(_, { transaction }) {
      const tx = await transaction();
      return tx
        .select({ id: users.id, name: users.name, role: members.role })
        .from(members)
        .innerJoin(users, eq(users.id, members.userId))
        .orderBy(users.name);
    },

    async setRole({ id }, { role }, { transaction, fail }) {
      const tx = await transaction();
      const isAdmin = eq(members.role, "admin");
      // The lock keeps two admins from stepping down at once.
      await tx.select().from(members).where(isAdmin).for("update");
      const [member] = await tx
        .update(members)
        .set({ role })
        .where(eq(members.userId, id))
        .returning();
      if (!member) fail("noMember");
      if ((await tx.$count(members, isAdmin)) === 0) fail("lastAdmin");
    },
  },
};
