// Bundles need this to read zod schemas.
import "endpoints-ts/schema/standard";
import { z } from "zod";

export const Role = z.enum(["member", "admin"]);
export type Role = z.infer<typeof Role>;

export const Slug = z.string().regex(/^[a-z][a-z0-9-]{0,39}$/);
export const Id = z.int32().positive();

// PostgreSQL cannot store a NUL.
const Text = z.string().refine((text) => !text.includes("\0"), "Remove the NUL character");

export const Login = z.object({
  email: z.email("Enter an email address"),
  password: z.string().min(1, "Enter your password"),
});

export const Account = z
  .object({
    name: z.string(),
    orgs: z.array(z.object({ slug: Slug, name: z.string(), role: Role })),
  })
  .meta({ id: "Account" });
export type Account = z.infer<typeof Account>;

export const Member = z.object({ id: Id, name: z.string(), role: Role }).meta({ id: "Member" });

export const Project = z.object({ slug: Slug, name: z.string() }).meta({ id: "Project" });

export const State = z.enum(["open", "closed"]);
export type State = z.infer<typeof State>;

const editable = {
  title: Text.trim().min(3, "Use at least 3 characters").max(120, "Use at most 120 characters"),
  description: Text.max(2000, "Use at most 2,000 characters"),
  assignee: Id.nullable().describe("The id of a member"),
};

export const NewIssue = z
  .object(editable)
  .partial({ description: true, assignee: true })
  .meta({ id: "NewIssue", examples: [{ title: "Search ignores accents" }] });

export const IssueChanges = z
  .object({ ...editable, state: State })
  .partial()
  .meta({ id: "IssueChanges", examples: [{ state: "closed" }] });

export const Issue = z
  .object({ number: Id, ...editable, state: State, createdAt: z.date(), updatedAt: z.date() })
  .meta({ id: "Issue" });
export type Issue = z.infer<typeof Issue>;
