import { sql } from "@electric-sql/pglite/template";
import { type Database, firstRow, onlyRow, type Taken, unlessTaken } from "./database.js";

export interface Account {
  readonly id: number;
  readonly username: string;
  readonly email: string;
  readonly passwordHash: string;
  readonly bio: string;
  readonly image: string;
}

const ACCOUNT = sql`id, username, email, password_hash as "passwordHash", bio, image`;

export class UserStore {
  constructor(private readonly db: Database) {}

  byId(id: number): Promise<Account | undefined> {
    return firstRow(this.db.sql<Account>`select ${ACCOUNT} from users where id = ${id}`);
  }

  byEmail(email: string): Promise<Account | undefined> {
    return firstRow(this.db.sql<Account>`
      select ${ACCOUNT} from users where md5(lower(email)) = md5(lower(${email}))`);
  }

  add(user: Pick<Account, "username" | "email" | "passwordHash">): Promise<Account | Taken> {
    const insert = this.db.sql<Account>`
      insert into users (username, email, password_hash)
      values (${user.username}, ${user.email}, ${user.passwordHash})
      returning ${ACCOUNT}`;
    return unlessTaken(onlyRow(insert));
  }

  /** A field that is `undefined` stays as it is. */
  update(id: number, changes: Partial<Omit<Account, "id">>): Promise<Account | Taken> {
    const update = this.db.sql<Account>`
      update users set
        username = coalesce(${changes.username}, username),
        email = coalesce(${changes.email}, email),
        password_hash = coalesce(${changes.passwordHash}, password_hash),
        bio = coalesce(${changes.bio}, bio),
        image = coalesce(${changes.image}, image)
      where id = ${id}
      returning ${ACCOUNT}`;
    return unlessTaken(onlyRow(update));
  }
}
