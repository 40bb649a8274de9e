import { implement, type Service } from "endpoints-ts/server";
import { api } from "../api/index.js";
import { Accounts } from "../storage/accounts.js";
import type { Database } from "../storage/database.js";
import { orgHandlers } from "./org.js";
import { sessionHandlers } from "./session.js";
import { setupOf } from "./setup.js";

/** Joins the API to its handlers and their storage. It knows of no host. */
export function tracker(database: Database): Service {
  const accounts = new Accounts(database);
  return implement(api, setupOf(database, accounts), {
    session: sessionHandlers(accounts),
    org: orgHandlers,
  });
}
