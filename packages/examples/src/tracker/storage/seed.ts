import { hashPassword } from "../../conduit/security/passwords.js";
import { Accounts } from "./accounts.js";
import type { Database } from "./database.js";
import { issues, members, orgs, projects, users } from "./tables.js";

/** The password of every sample account. */
export const PASSWORD = "sample password";

/** A bearer token for each sample account. */
export type Tokens = Readonly<Record<"admin" | "member" | "outsider", string>>;

const TITLES = [
  "The logo is blurred on large screens",
  "Checkout forgets the coupon",
  "Add a dark theme",
  "Dates ignore the time zone",
  "The footer covers the last row",
  "Export orders as CSV",
  "The reset email arrives twice",
];

/** Fills an empty database with two organisations. Acme has an admin and a member, Globex an admin. */
export async function seed(database: Database): Promise<Tokens> {
  // An empty database numbers its rows from 1.
  const [acme, globex] = [1, 2];
  const [admin, member, outsider] = [1, 2, 3];
  const passwordHash = await hashPassword(PASSWORD);

  await database.insert(orgs).values([
    { slug: "acme", name: "Acme" },
    { slug: "globex", name: "Globex" },
  ]);
  await database.insert(users).values([
    { email: "admin@acme.example", name: "Acme admin", passwordHash },
    { email: "member@acme.example", name: "Acme member", passwordHash },
    { email: "admin@globex.example", name: "Globex admin", passwordHash },
  ]);
  await database.insert(members).values([
    { orgId: acme, userId: admin, role: "admin" },
    { orgId: acme, userId: member, role: "member" },
    { orgId: globex, userId: outsider, role: "admin" },
  ]);
  await database.insert(projects).values([
    { orgId: acme, slug: "shop", name: "Shop", lastNumber: TITLES.length },
    { orgId: acme, slug: "web", name: "Website" },
    { orgId: globex, slug: "web", name: "Globex website", lastNumber: 1 },
    { orgId: globex, slug: "lab", name: "Globex laboratory", lastNumber: 1 },
  ]);
  await database
    .insert(issues)
    .values([
      ...TITLES.map((title, at) => ({ orgId: acme, projectId: 1, number: at + 1, title })),
      { orgId: globex, projectId: 3, number: 1, title: "Announce the Globex merger" },
      { orgId: globex, projectId: 4, number: 1, title: "Calibrate the Globex scales" },
    ]);

  const accounts = new Accounts(database);
  return {
    admin: await accounts.grant("token", admin),
    member: await accounts.grant("token", member),
    outsider: await accounts.grant("token", outsider),
  };
}
