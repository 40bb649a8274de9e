import { createHash, randomBytes } from "node:crypto";
import { and, eq, gt } from "drizzle-orm";
import { passwordMatches } from "../../conduit/security/passwords.js";
import type { Role } from "../api/schemas.js";
import type { Database } from "./database.js";
import { credentials, members, orgs, users } from "./tables.js";

export interface User {
  readonly id: number;
  readonly name: string;
}

/** An organisation, and what a user is in it. */
export interface Membership {
  readonly orgId: number;
  readonly slug: string;
  readonly name: string;
  readonly role: Role;
}

type Kind = "session" | "token";

/** Seconds for which a session or a token is valid. */
export const LIFETIME: number = 7 * 24 * 60 * 60;

// Only hashes are stored, so a copy of the database lets nobody in.
const hashOf = (secret: string): string => createHash("sha256").update(secret).digest("hex");

/** Users and their credentials, which belong to no one tenant. */
export class Accounts {
  constructor(private readonly database: Database) {}

  async withPassword(email: string, password: string): Promise<User | undefined> {
    const [user] = await this.database
      .select()
      .from(users)
      .where(eq(users.email, email.toLowerCase()));
    const matches = await passwordMatches(password, user?.passwordHash);
    return user && matches ? { id: user.id, name: user.name } : undefined;
  }

  async withCredential(kind: Kind, secret: string): Promise<User | undefined> {
    const { hash, expiresAt, userId } = credentials;
    const [user] = await this.database
      .select({ id: users.id, name: users.name })
      .from(credentials)
      .innerJoin(users, eq(users.id, userId))
      .where(and(eq(hash, hashOf(secret)), eq(credentials.kind, kind), gt(expiresAt, new Date())));
    return user;
  }

  /** Makes a session or a token, and gives its secret. */
  async grant(kind: Kind, userId: number): Promise<string> {
    const secret = randomBytes(32).toString("base64url");
    const expiresAt = new Date(Date.now() + LIFETIME * 1000);
    await this.database
      .insert(credentials)
      .values({ hash: hashOf(secret), kind, userId, expiresAt });
    return secret;
  }

  async revoke(secret: string): Promise<void> {
    await this.database.delete(credentials).where(eq(credentials.hash, hashOf(secret)));
  }

  async membershipsOf(user: User): Promise<Membership[]> {
    return this.database
      .select({ orgId: orgs.id, slug: orgs.slug, name: orgs.name, role: members.role })
      .from(members)
      .innerJoin(orgs, eq(orgs.id, members.orgId))
      .where(eq(members.userId, user.id))
      .orderBy(orgs.name);
  }
}
